//! Times the `piecewise` command from its start to its end, on files of random letters.

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("letters.txt");
    let mut rng = fastrand::Rng::with_seed(1);
    println!("\n## The command\n\n| Work | Best of five (ms) |\n| --- | --- |");
    for (name, lines, length, arguments) in [
        (
            "a million words of 20 letters on 4, to CSV",
            1_000_000,
            20,
            &["list", "--format", "csv"][..],
        ),
        (
            "30 million letters on 4, with the places of h and ρ",
            1,
            30_000_000,
            &["word", "--file"],
        ),
    ] {
        let byte = |index: usize| {
            if index % (length + 1) == length {
                b'\n'
            } else {
                rng.u8(b'a'..=b'd')
            }
        };
        std::fs::write(
            &path,
            (0..lines * (length + 1)).map(byte).collect::<Vec<u8>>(),
        )?;
        let mut best = f64::INFINITY;
        for _ in 0..ROUNDS {
            let mut command = Command::new(env!("CARGO_BIN_EXE_piecewise"));
            let start = Instant::now();
            if !command
                .args(arguments)
                .arg(&path)
                .stdout(Stdio::null())
                .status()?
                .success()
            {
                return Err(format!("the command failed on {name}").into());
            }
            best = best.min(start.elapsed().as_secs_f64() * 1e3);
        }
        println!("| {name} | {best:.0} |");
    }
    Ok(std::fs::remove_file(path)?)
}
