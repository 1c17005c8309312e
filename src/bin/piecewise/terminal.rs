//! Output for people: colours on standard output, and notes, warnings and progress on standard error.
//! Escape codes are written only to a terminal.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use clap::builder::styling::{AnsiColor, Style};
use piecewise::theory::Measure;

/// How long work goes on before it shows its progress, and between two updates.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(300);

/// Whether a stream is a terminal that understands escape codes.
fn takes_codes(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|kind| kind != "dumb")
}

/// A text in the colour of a measure, if it goes to a terminal.
pub fn accent(measure: Measure, text: &str) -> String {
    let is_wanted = takes_codes(&io::stdout())
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let colour = if measure == Measure::H {
        AnsiColor::Blue
    } else {
        AnsiColor::Red
    };
    let style = if is_wanted {
        colour.on_default().bold()
    } else {
        Style::new()
    };
    format!("{style}{text}{style:#}")
}

/// The line that most results start with.
pub fn values(h: &str, rho: &str) -> String {
    let [h, rho] = [
        accent(Measure::H, &format!("h = {h}")),
        accent(Measure::Rho, &format!("ρ = {rho}")),
    ];
    format!("{h}, {rho}")
}

pub fn word(letters: &str) -> String {
    match letters {
        "" => "ε".into(),
        _ => piecewise_input::display::visible(letters),
    }
}

/// Writes a line to standard error. A message may quote the input, whose control codes are defused.
pub fn print_message(kind: &str, message: &str) {
    let message = message.replace(char::is_control, "\u{fffd}");
    // There is nowhere to report a failure of this.
    drop(writeln!(io::stderr(), "{kind}: {message}"));
}

pub fn note(message: &str) {
    print_message("note", message);
}

pub fn warn(message: &str) {
    print_message("warning", message);
}

/// A line on standard error, if that is a terminal. It is wiped when this is dropped.
pub struct ProgressLine {
    due: Option<Instant>,
    is_shown: bool,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self {
            due: takes_codes(&io::stderr()).then(|| Instant::now() + PROGRESS_INTERVAL),
            is_shown: false,
        }
    }

    pub fn show(&mut self, text: impl FnOnce() -> String) {
        if let Some(due) = self.due.as_mut().filter(|due| **due <= Instant::now()) {
            (*due, self.is_shown) = (Instant::now() + PROGRESS_INTERVAL, true);
            drop(write!(io::stderr(), "\r\x1b[K{}", text()));
        }
    }

    pub fn wipe(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            drop(write!(io::stderr(), "\r\x1b[K"));
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.wipe();
    }
}
