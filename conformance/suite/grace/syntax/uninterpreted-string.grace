print ‹"{x}" \n // kept
 one	tab›
