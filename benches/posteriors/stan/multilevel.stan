// Logistic regression with an intercept for each group, in the non-centred form.
data {
  int<lower=1> N;
  int<lower=1> K;
  int<lower=1> J;
  matrix[N, K] x;
  array[N] int<lower=1, upper=J> group;
  array[N] int<lower=0, upper=1> y;
}
parameters {
  real mu;
  real<lower=0> tau;
  vector[K] beta;
  vector[J] eta;
}
model {
  mu ~ normal(0, 5);
  tau ~ normal(0, 2);
  beta ~ normal(0, 2.5);
  eta ~ std_normal();
  y ~ bernoulli_logit_glm(x, (mu + tau * eta)[group], beta);
}
