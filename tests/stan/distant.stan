// A posterior far from where Stan starts its chains.
parameters {
  vector[3] x;
}
model {
  x ~ normal(200, 2);
}
