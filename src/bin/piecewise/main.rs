//! The `piecewise` command: the page's readers, queries and exports, for a shell.

mod arguments;
mod blocks;
mod compare;
mod ends;
mod input;
mod language;
mod list;
mod longest;
mod session;
mod source;
mod terminal;
mod word;

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use clap::CommandFactory;

use arguments::{Arguments, Command};
use session::{Invocation, Stop};

fn run(Arguments { command, output }: Arguments) -> Result<(), Stop> {
    let session = &mut Invocation::new(output);
    match command {
        Command::Word(source) => word::run(session, &source),
        Command::Blocks(source) => blocks::run(session, &source),
        Command::Compare(pair) => compare::run(session, &pair),
        Command::List(list) => list::run(session, &list),
        Command::Language(source) => language::run(session, &source),
        Command::Longest { letters, h } => longest::run(session, letters, h),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "piecewise", &mut script);
            Ok(io::Write::write_all(&mut io::stdout(), &script)?)
        }
    }
}

fn main() -> ExitCode {
    match run(Arguments::from_command_line()) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Stop::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Stop::Output(error)) => terminal::tell(
            "error",
            &format!("The output could not be written: {error}."),
        ),
        Err(Stop::Input(message)) => terminal::tell("error", &message),
    }
    ExitCode::FAILURE
}
