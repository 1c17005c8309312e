//! One run of the command. [`Invocation`] holds the same `State` as the page, so it asks the same queries
//! and can print a link to the same result. A subcommand calls `act`, then `ask`, and ends with `finish`.

use std::io::{self, Write};

use clap::ValueEnum;
use piecewise_core::progress;
use piecewise_engine::export::ExportFormat;
use piecewise_engine::export::version::with_version;
use piecewise_engine::query::fault::Fault;
use piecewise_engine::query::{Engine, Failure, Query};
use piecewise_engine::screen::keys::MAX_MEGABYTES;
use piecewise_engine::screen::{Common, Field};
use piecewise_engine::state::{Event, State, link};
use piecewise_engine::views::View;

use crate::arguments::{OutputArguments, OutputFormat};
use crate::terminal::ProgressLine;

/// Why a run ends early.
pub enum CommandError {
    Input(String),
    Output(io::Error),
}

impl From<String> for CommandError {
    fn from(message: String) -> Self {
        Self::Input(message)
    }
}

impl From<io::Error> for CommandError {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Failure> for CommandError {
    fn from(failure: Failure) -> Self {
        Self::Input(match failure {
            Failure::Refused(message) => message,
            _ => "The input could not be read.".into(),
        })
    }
}

/// A fault in the text called `name`, with its place.
pub fn located(
    name: &str,
    Fault {
        message,
        position,
        context: [before, culprit, after],
        ..
    }: &Fault,
) -> CommandError {
    CommandError::Input(match position {
        0 => format!("{name}: {message}"),
        _ => format!("{name}, at character {position} ({before}»{culprit}«{after}): {message}"),
    })
}

pub struct Invocation {
    pub state: State,
    pub format: OutputFormat,
    base: Option<String>,
    engine: Engine,
}

impl Invocation {
    pub fn new(OutputArguments { format, link }: OutputArguments) -> Self {
        Self {
            state: State::default(),
            format,
            base: link,
            engine: Engine::unbounded(),
        }
    }

    /// Starts on a view, with nothing on its screen.
    pub fn show(&mut self, view: View) {
        self.state = State::showing(view);
    }

    /// The texts and the options so far.
    pub fn common(&self) -> &Common {
        &self.state.screen().common
    }

    pub fn act(&mut self, action: impl Into<Event>) {
        self.state = self.state.after(action);
    }

    pub fn ask<Q: Query>(&mut self, fields: &[Field], query: &Q) -> Result<Q::Answer, Failure> {
        let mut line = ProgressLine::new();
        let show = move |fraction: f64| line.show(|| format!("{:.0}%", 100.0 * fraction));
        progress::watch(show, || {
            self.engine
                .answer(&self.state.screen().common.inputs(fields), query)
        })
    }

    pub fn wants_link(&self) -> bool {
        self.base.is_some()
    }

    /// Prints the link to the state, if that is what was asked for, and otherwise what `result` makes.
    pub fn finish(
        &mut self,
        result: impl FnOnce(&mut Self) -> Result<String, CommandError>,
    ) -> Result<(), CommandError> {
        let text = match &self.base {
            Some(base) => {
                let link = link::write(&self.state, link::MAX_TEXT);
                if link.incomplete {
                    return Err(CommandError::Input(format!(
                        "A link holds at most {MAX_MEGABYTES} MiB of text."
                    )));
                }
                base.split('#').next().unwrap_or_default().to_owned() + &link.fragment
            }
            None => {
                let text = result(self)?;
                self.export_format()
                    .map(|format| with_version(format, &text))
                    .unwrap_or(text)
            }
        };
        if !text.is_empty() {
            writeln!(io::stdout(), "{}", text.trim_end_matches('\n'))?;
        }
        Ok(())
    }

    pub fn unsupported(&self) -> CommandError {
        let name = self
            .format
            .to_possible_value()
            .map(|value| value.get_name().to_owned());
        CommandError::Input(format!(
            "This command has no format “{}”.",
            name.unwrap_or_default()
        ))
    }

    fn export_format(&self) -> Option<ExportFormat> {
        Some(match self.format {
            OutputFormat::Text => return None,
            OutputFormat::Json => ExportFormat::Json,
            OutputFormat::Csv => ExportFormat::Csv,
            OutputFormat::Latex => ExportFormat::LatexSnippet,
            OutputFormat::LatexDocument => ExportFormat::Latex,
            OutputFormat::Svg => ExportFormat::Svg,
            OutputFormat::Dot => ExportFormat::Dot,
            OutputFormat::Att => ExportFormat::Att,
            OutputFormat::Symbols => ExportFormat::Symbols,
        })
    }

    /// The page's export in the chosen format. CSV loses what only spreadsheets need.
    pub fn export<Q>(
        &mut self,
        fields: &[Field],
        query: impl FnOnce(ExportFormat) -> Q,
    ) -> Result<String, CommandError>
    where
        Q: Query<Answer = (ExportFormat, String)>,
    {
        let format = self.export_format().ok_or_else(|| self.unsupported())?;
        let (_, text) = self.ask(fields, &query(format))?;
        Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
    }
}
