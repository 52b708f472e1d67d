-- The longest symbol is the token: <- and <= are not <, and -- is not two minus signs.
class Main inherits IO {
  main() : Object { {
    let a:Int<-1,b:Bool<-a<=1 in out_int(case b of c:Bool=>a<-a-~2--3
      ;esac);
  } };
};
