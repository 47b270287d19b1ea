//! The short examples of docs/hosts/rust.md, on four chains of independent draws from two standard normals.

use std::f64::consts::TAU;

use mcdiag::Draws;
use nuts_rs::rand::{RngExt, SeedableRng, rngs::ChaCha8Rng};

fn is_shared_among_threads<T: Send + Sync>() {}

fn main() -> mcdiag::Result<()> {
    is_shared_among_threads::<(Draws, mcdiag::Monitor)>();
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut normal = || (-2.0 * random.random::<f64>().ln()).sqrt() * (TAU * random.random::<f64>()).cos();
    let values: Vec<f64> = (0..4 * 1000 * 2).map(|_| normal()).collect();
    let draws = Draws::new(4, 2)?;
    draws.set_names(&["x", "y"])?;
    values.chunks(2).enumerate().try_for_each(|(row, draw)| draws.append(row / 1000, draw))?;
    page(draws, values)
}

fn page(draws: Draws, values: Vec<f64>) -> mcdiag::Result<()> {
    use mcdiag::{ess, rhat};

    let rows = ess(&draws, &ess::Options::new().method(ess::Method::Tail).skip(100))?;
    let y = rows.of("y").unwrap();
    assert!(y.ess > 400.0 && y.flags.is_empty());

    use mcdiag::{Model, score};

    let mut model = Model::new(2)?;
    model.set_log_density(|x| Ok(-(x[0] * x[0] + x[1] * x[1]) / 2.0));
    println!("{}", score(&draws, &score::Options::new().model(&model))?);

    use mcdiag::{Monitor, MonitorOptions, rules};

    let monitor = Monitor::new(&MonitorOptions::new().max_seconds(3600.0).stop_if_hopeless(true))?;
    monitor.require(&rules::relative_sd().epsilon(0.02).parameters("x"))?;
    monitor.evaluate(&draws)?;
    let rule = &monitor.rules()?[0];
    assert!(!rule.met && rule.draws_needed > Some(1000));

    use mcdiag::DrawsView;

    let view = DrawsView::from_slice(&values, [4, 1000, 2])?.with_names(&["x", "y"])?;
    let of_slice = rhat(&view, &rhat::Options::new())?;

    let array = ndarray::Array3::from_shape_vec((4, 1000, 2), values.clone()).unwrap();
    let of_array = rhat(DrawsView::from_ndarray(array.view())?, &rhat::Options::new())?;
    assert_eq!(of_slice[0].rhat, of_array[0].rhat);

    let mut options = mcdiag::Options::new();
    options.set_text("method", "rank")?;
    let table = mcdiag::run(Some(&draws), "rhat", &options)?;
    assert_eq!(table.column("rhat").unwrap()[0], of_slice[0].rhat);

    let error = rhat(&draws, &rhat::Options::new().thin(0)).unwrap_err();
    assert!(matches!(error, mcdiag::Error::InvalidOption(_)));
    println!("{error}");
    Ok(())
}
