//! The `piecewise` command: the page's readers, queries and exports, for a shell.
//!
//! `arguments` parses the command line. Each subcommand has a module whose `run` puts its arguments into an
//! [`Invocation`], asks the engine and prints the answer.

mod arguments;
mod blocks;
mod compare;
mod ends;
mod input;
mod input_stream;
mod invocation;
mod language;
mod list;
mod longest;
mod terminal;
mod word;

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use clap::CommandFactory;

use arguments::{Arguments, Command};
use invocation::{CommandError, Invocation};

fn run(Arguments { command, output }: Arguments) -> Result<(), CommandError> {
    let invocation = &mut Invocation::new(output);
    match command {
        Command::Word(source) => word::run(invocation, &source),
        Command::Blocks(source) => blocks::run(invocation, &source),
        Command::Compare(pair) => compare::run(invocation, &pair),
        Command::List(list) => list::run(invocation, &list),
        Command::Language(source) => language::run(invocation, &source),
        Command::Longest { letters, h } => longest::run(invocation, letters, h),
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
        Err(CommandError::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(CommandError::Output(error)) => terminal::print_message(
            "error",
            &format!("The output could not be written: {error}."),
        ),
        Err(CommandError::Input(message)) => terminal::print_message("error", &message),
    }
    ExitCode::FAILURE
}
