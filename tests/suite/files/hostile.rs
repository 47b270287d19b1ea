use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::*;

#[test]
fn damaged_files_give_draws_or_an_error_about_the_file() {
    let stan = format!(
        "{}1,2\n{ADAPTED}3,4.5\n{TIMING}",
        stan_header("num_warmup = 1;save_warmup = 1;thin = 1", "lp__,y.1")
    );
    let sets: [&[&str]; 4] = [
        &[&stan, &stan],
        &["Title\n\"\",chain,draw,\"a\",b[1,2]\n1,1,1,0.5,-1.25e3\n2,2,1,,NA\n"],
        &["sep=;\r\n# a;b\r\n1,5;2\r\n3;4,25"],
        &["a 1 2\nb 3 4\n", "1 0.5\n2 1\n1 2\n2 3\n"],
    ];
    let bytes = b"\n\r\t ,;|\"#[]=.-e019a\0\xff\xfe";
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut accepted = 0;
    for round in 0..40_000 {
        let mut files: Vec<Vec<u8>> = sets[round % 4].iter().map(|file| file.as_bytes().to_vec()).collect();
        for _ in 0..random.random_range(1..6) {
            let which = random.random_range(0..files.len());
            let file = &mut files[which];
            let start = random.random_range(0..=file.len());
            let end = file.len().min(start + [0, 1, 5, 50][random.random_range(0..4)]);
            file.splice(
                start..end,
                vec![bytes[random.random_range(0..bytes.len())]; random.random_range(0..3)],
            );
        }
        match Draws::read_bytes(&files, &Options::new()) {
            Ok(draws) => {
                let rows: usize = (0..draws.n_chains()).map(|chain| draws.n_draws(chain).unwrap()).sum();
                assert!(rows * draws.n_params() <= files.iter().map(Vec::len).sum(), "{files:?}");
                accepted += 1;
            }
            Err(error) => assert!(matches!(error, Error::InvalidFile(_)), "{error}: {files:?}"),
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn a_million_columns_are_read() {
    let header: String = (1..=1_000_000).map(|index| format!(",y.{index}")).collect();
    let draws = read(&[format!("lp__{header}\n1{},7\n", ",0".repeat(999_999))], "parameters=y[1000000]");
    assert_holds(&draws, &["y[1000000]"], &[&[7.0]]);
}

#[test]
#[ignore = "slow"]
fn what_is_past_the_limits_is_refused() {
    assert_refused(&["a,".repeat(10_000_001)], "line 1: it has more columns than the limit of 10000000");
    assert_refused(&[vec![b'a'; (256 << 20) + 1]], "line 1: it is longer than the limit of 256 MiB");
    let rows: String = (0..=1_000_000).map(|chain| format!("{chain},1\n")).collect();
    assert_refused(&[format!("chain,x\n{rows}")], "line 1000002, column 1 (`chain`): there are more chains");
}
