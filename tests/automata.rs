//! The command's questions about an automaton's start and accepting states.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn missing_states_are_asked_for_by_their_flags() {
    let unmarked = "digraph { q -> q [label=b]; p -> q [label=a] }";
    for (text, flags, out, err) in [
        (
            unmarked,
            &[][..],
            "",
            "--start STATE and --accepting STATES. Its states are q, p.",
        ),
        (unmarked, &["--start", "p"], "", "Pass --accepting"),
        (unmarked, &["--start", "r"], "", "no state “r”"),
        (
            unmarked,
            &["--start", "p", "--accepting", "q"],
            "h = 2, ρ = 1",
            "",
        ),
        (
            unmarked,
            &["--start", "q", "--accepting", "p,q"],
            "h = 1",
            "cannot be reached",
        ),
        ("1 1 b\n0 1 a\n1", &[], "h = 1", "pass --start"),
        ("1 1 b\n0 1 a\n1", &["--start", "0"], "h = 2, ρ = 1", ""),
        ("a*", &["--start", "0"], "", "need an automaton"),
    ] {
        let mut child = Command::new(env!("CARGO_BIN_EXE_piecewise"))
            .args(["language", "--file", "-"])
            .args(flags)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child
            .stdin
            .take()
            .unwrap()
            .write_all(text.as_bytes())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.success(), !out.is_empty(), "{flags:?}");
        for (bytes, part) in [(output.stdout, out), (output.stderr, err)] {
            let found = String::from_utf8(bytes).unwrap();
            assert!(
                found.contains(part) && found.is_empty() == part.is_empty(),
                "{flags:?}: {found}"
            );
        }
    }
}
