print 1; print 2;
;; valueOf { print 3; }
