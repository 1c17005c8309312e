//! Gives `version.rs` the commit of a release build. Other builds do without, so that a commit does not rebuild them.

use std::process::Command;

fn git(arguments: &[&str]) -> Option<String> {
    let output = Command::new("git").args(arguments).output().ok()?;
    let text = String::from_utf8(output.stdout).ok()?;
    output.status.success().then(|| text.trim().into())
}

fn commit() -> Option<String> {
    // A copy of this crate may lie in another project's repository.
    let is_ours =
        || git(&["rev-parse", "--show-prefix"]).is_some_and(|path| path == "crates/engine/");
    if std::env::var("PROFILE").ok()? != "release" || !is_ours() {
        return None;
    }
    println!(
        "cargo::rerun-if-changed={}",
        git(&["rev-parse", "--git-path", "logs/HEAD"])?
    );
    git(&["rev-parse", "--short=7", "HEAD"])
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let commit = commit().map(|commit| format!(" ({commit})"));
    println!(
        "cargo::rustc-env=PIECEWISE_COMMIT={}",
        commit.unwrap_or_default()
    );
}
