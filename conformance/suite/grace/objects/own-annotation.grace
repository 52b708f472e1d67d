def slow is annotation
method crawl is slow { "crawling" }
print(crawl)
