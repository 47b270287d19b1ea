//! Gibbs samplers.

use super::{Parameter, Posterior};

pub fn bivariate() -> Posterior {
    const RHO: f64 = 0.9;
    Posterior {
        name: "bivariate",
        sampler: "Gibbs",
        description: "a normal with correlation 0.9 from ±100",
        parameters: Parameter::vector(2, 1.0),
        warmup: 20,
        healthy: true,
        start: |chain, _| vec![[-100.0, 100.0][chain % 2]; 2],
        step: |x, random| {
            x[0] = RHO * x[1] + (1.0 - RHO * RHO).sqrt() * random.normal();
            x[1] = RHO * x[0] + (1.0 - RHO * RHO).sqrt() * random.normal();
        },
    }
}

/// The variance of a normal linear model with the prior 1/σ², which is inverse gamma.
fn residual_variance(sum_of_squares: f64, freedom: f64) -> Parameter {
    let mean = sum_of_squares / (freedom - 2.0);
    Parameter::new("sigma2", mean, mean * (2.0 / (freedom - 4.0)).sqrt())
}

/// Student's (1908) 20 gains in hours of sleep, as one sample.
pub fn sleep() -> Posterior {
    const N: f64 = 20.0;
    const MEAN: f64 = 1.54;
    const SQUARES: f64 = 77.368;
    let variance = residual_variance(SQUARES, N - 1.0);
    Posterior {
        name: "sleep",
        sampler: "Gibbs",
        description: "a normal mean and variance, from a mean of 1,000",
        parameters: vec![Parameter::new("mu", MEAN, (variance.mean / N).sqrt()), variance],
        warmup: 6,
        healthy: true,
        start: |_, _| vec![1000.0, 1.0],
        step: |state, random| {
            state[1] = 1.0 / random.gamma(N / 2.0, (SQUARES + N * (state[0] - MEAN).powi(2)) / 2.0);
            state[0] = MEAN + (state[1] / N).sqrt() * random.normal();
        },
    }
}

/// Ezekiel's (1930) stopping distances of 50 cars against their speeds, through the sums and sums of products.
pub fn cars() -> Posterior {
    const N: f64 = 50.0;
    const X: f64 = 770.0;
    const Y: f64 = 2149.0;
    const XX: f64 = 13228.0;
    const XY: f64 = 38482.0;
    const YY: f64 = 124_903.0;
    fn squares(a: f64, b: f64) -> f64 {
        YY - 2.0 * (a * Y + b * XY) + N * a * a + 2.0 * a * b * X + b * b * XX
    }
    let determinant = N * XX - X * X;
    let (a, b) = ((XX * Y - X * XY) / determinant, (N * XY - X * Y) / determinant);
    let variance = residual_variance(squares(a, b), N - 2.0);
    Posterior {
        name: "cars",
        sampler: "Gibbs",
        description: "regression on an uncentred predictor",
        parameters: vec![
            Parameter::new("intercept", a, (variance.mean * XX / determinant).sqrt()),
            Parameter::new("slope", b, (variance.mean * N / determinant).sqrt()),
            variance,
        ],
        warmup: 45,
        healthy: true,
        start: |_, random| vec![0.0, 20.0 * random.normal(), 1.0],
        step: |state, random| {
            state[0] = (Y - state[1] * X) / N + (state[2] / N).sqrt() * random.normal();
            state[1] = (XY - state[0] * X) / XX + (state[2] / XX).sqrt() * random.normal();
            state[2] = 1.0 / random.gamma(N / 2.0, squares(state[0], state[1]) / 2.0);
        },
    }
}

/// Failures of ten pumps (Gaver & O'Muircheartaigh 1987). Their rates are gamma with a fixed shape and the rate β.
pub fn conjugate_pumps() -> Posterior {
    const FAILURES: [f64; 10] = [5.0, 1.0, 5.0, 14.0, 3.0, 19.0, 1.0, 1.0, 4.0, 22.0];
    const HOURS: [f64; 10] = [94.3, 15.7, 62.9, 126.0, 5.24, 31.4, 1.05, 1.05, 2.1, 10.5];
    const SHAPE: f64 = 1.802;
    /// Of β given the rates; its prior is Gamma(0.01, 1).
    const BETA_SHAPE: f64 = 0.01 + 10.0 * SHAPE;
    /// The shape and rate of a pump's rate, given β.
    fn given(beta: f64, pump: usize) -> (f64, f64) {
        (SHAPE + FAILURES[pump], beta + HOURS[pump])
    }
    /// The rates integrate out, which leaves a sum over a grid of β.
    fn expectation(of: impl Fn(f64) -> f64) -> f64 {
        let density = |beta: f64| {
            let pumps: f64 =
                (0..10).map(|pump| given(beta, pump)).map(|(shape, rate)| shape * rate.ln()).sum();
            ((BETA_SHAPE - 1.0) * beta.ln() - beta - pumps).exp()
        };
        let grid = (1..2000).map(|point| 0.01 * f64::from(point));
        grid.clone().map(|beta| of(beta) * density(beta)).sum::<f64>() / grid.map(density).sum::<f64>()
    }
    let from_moments =
        |name: &str, mean: f64, square: f64| Parameter::new(name, mean, (square - mean * mean).sqrt());
    let theta = |pump: usize| {
        let mean = |beta| given(beta, pump).0 / given(beta, pump).1;
        let square = |beta| mean(beta) * (mean(beta) + 1.0 / given(beta, pump).1);
        from_moments(&format!("theta[{}]", pump + 1), expectation(mean), expectation(square))
    };
    let beta = from_moments("beta", expectation(|beta| beta), expectation(|beta| beta * beta));
    Posterior {
        name: "conjugate_pumps",
        sampler: "Gibbs",
        description: "gamma-Poisson rates, one chain far out",
        parameters: (0..10).map(theta).chain([beta]).collect(),
        warmup: 3,
        healthy: true,
        start: |chain, _| vec![if chain == 3 { 1e4 } else { 1.0 }; 11],
        step: |state, random| {
            let (beta, rates) = state.split_last_mut().unwrap();
            for (pump, theta) in rates.iter_mut().enumerate() {
                let (shape, rate) = given(*beta, pump);
                *theta = random.gamma(shape, rate);
            }
            *beta = random.gamma(BETA_SHAPE, 1.0 + rates.iter().sum::<f64>());
        },
    }
}

pub fn beta_binomial() -> Posterior {
    const N: f64 = 50.0;
    const A: f64 = 2.0;
    const B: f64 = 4.0;
    let (mean, variance) = (A / (A + B), A * B / ((A + B).powi(2) * (A + B + 1.0)));
    Posterior {
        name: "beta_binomial",
        sampler: "Gibbs",
        description: "a count and its probability, from the largest count",
        parameters: vec![
            Parameter::new("count", N * mean, (N * (A + B + N) * variance).sqrt()),
            Parameter::new("p", mean, variance.sqrt()),
        ],
        warmup: 15,
        healthy: true,
        start: |_, _| vec![N, 1.0],
        step: |state, random| {
            let (hits, misses) = (random.gamma(A + state[0], 1.0), random.gamma(B + N - state[0], 1.0));
            state[1] = hits / (hits + misses);
            state[0] = (0..N as usize).filter(|_| random.uniform() < state[1]).count() as f64;
        },
    }
}
