//! Compiles the programs in `tests/c` and `examples` against the shared library, and runs them.

#![cfg(target_os = "linux")]

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Cargo builds the library beside the test programs.
fn library() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libmcdiag.so")
}

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success() && errors.is_empty(), "{command:?}: {}\n{out}{errors}", output.status);
    out
}

fn compile_and_run(source: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(source.replace(['/', '.'], "_"));
    drop(std::fs::remove_dir_all(&folder));
    std::fs::create_dir_all(&folder).unwrap();
    std::os::unix::fs::symlink(library(), folder.join("libmcdiag.so.1")).unwrap();

    let (is_cpp, target, program) = (source.ends_with(".cpp"), env!("MCDIAG_TARGET"), folder.join("program"));
    let mut build = cc::Build::new();
    build.cargo_metadata(false).target(target).host(target).opt_level(1).out_dir(&folder);
    // The C header also serves older C++ than the wrapper does.
    let cpp_standard = if source.ends_with("header.cpp") { "c++11" } else { "c++17" };
    build.cpp(is_cpp).std(if is_cpp { cpp_standard } else { "c99" });
    build.include(format!("{ROOT}/include")).include(format!("{ROOT}/bindings/c"));
    let mut compiler = build.get_compiler().to_command();
    compiler.args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-pthread", &format!("{ROOT}/{source}")]);
    output_of(compiler.arg(library()).args(["-lm", "-ldl", "-o"]).arg(&program));
    output_of(Command::new(program).env("LD_LIBRARY_PATH", folder))
}

macro_rules! programs {
    ($($name:ident: $source:literal,)*) => {
        $(#[test]
        fn $name() {
            // The library itself prints nothing.
            assert_eq!(compile_and_run($source), "ok\n");
        })*
    };
}

programs! {
    lifecycle: "tests/c/lifecycle.c",
    misuse: "tests/c/misuse.c",
    progress: "tests/c/progress.c",
    report: "tests/c/report.c",
    stopping: "tests/c/stopping.c",
    read: "tests/c/read.c",
    copying: "tests/c/copying.c",
    model: "tests/c/model.c",
    memory: "tests/c/memory.c",
    memory_cap: "tests/c/memory_cap.c",
    no_threads: "tests/c/no_threads.c",
    fork: "tests/c/fork.c",
    header_in_cpp: "tests/c/header.cpp",
    cpp_wrapper: "tests/c/wrapper.cpp",
    cpp_wrapper_model: "tests/c/wrapper_model.cpp",
}

#[test]
fn the_demo_fits_eight_schools() {
    let output = compile_and_run("examples/eight_schools.c");
    let cell = |parameter: &str, column: &str| {
        let row =
            |first: &str| output.lines().find(|line| line.starts_with(first)).unwrap().split_whitespace();
        row(parameter)
            .zip(row("parameter "))
            .find(|(_, name)| *name == column)
            .unwrap()
            .0
            .parse::<f64>()
            .unwrap()
    };
    assert!(
        output.contains("Stop: every rule holds at") && output.contains("left out as warm-up"),
        "{output}"
    );
    // The posterior means, by quadrature.
    for (parameter, mean) in [("mu ", 4.397), ("tau ", 3.598)] {
        assert!((cell(parameter, "mean") - mean).abs() < 4.0 * cell(parameter, "mcse_mean"), "{output}");
        assert!(cell(parameter, "rhat") < 1.01, "{output}");
    }
}

#[test]
fn the_score_catches_the_example_that_rhat_passes() {
    let output = compile_and_run("examples/wrong_target.c");
    let verdicts =
        output.split_whitespace().filter(|word| word.starts_with("passes") || word.starts_with("FAILS"));
    assert_eq!(verdicts.collect::<Vec<_>>(), ["passes,", "FAILS", "passes,", "passes"], "{output}");
}

#[test]
fn the_library_exports_what_the_header_declares_and_nothing_else() {
    let symbols = output_of(Command::new("nm").args(["--dynamic", "--defined-only"]).arg(library()));
    let exported: BTreeSet<&str> =
        symbols.lines().filter_map(|line| line.split_whitespace().nth(2)).collect();
    let header = std::fs::read_to_string(format!("{ROOT}/include/mcdiag.h")).unwrap();
    let declarations =
        header.lines().filter(|line| line.starts_with(char::is_alphabetic) && !line.starts_with("typedef"));
    let declared =
        declarations.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next()).collect();
    assert_eq!(exported, declared);
    assert!(exported.iter().all(|symbol| symbol.starts_with("mcd_")));

    let dynamic = output_of(Command::new("readelf").arg("--dynamic").arg(library()));
    assert!(dynamic.contains("[libmcdiag.so.1]") && dynamic.contains("NODELETE"), "{dynamic}");
}
