//! The commands and flags. Scripts rely on them, so none may change its meaning.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};
use piecewise_engine::views::list::filter::Filter;
use piecewise_input::patterns::ParameterRange;
use piecewise_input::readings::Readings;

const EXAMPLES: &str = "\
Examples:
  piecewise word ABRACADABRA
  piecewise word --file genome.fa --format json
  piecewise list - --format csv < words.txt
  piecewise list --words 'all words up to 9 on 3 letters' --where gap=2
  piecewise blocks 'A B^5 A B A B A B^7 A B^4'
  piecewise compare ABAB AABB
  piecewise language '↑(ab) & !↑(ba)'
  piecewise longest --letters 4 --h 10";

/// Simon's congruence, and the piecewise complexity of words and languages.
#[derive(Parser)]
#[command(name = "piecewise", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub output: OutputArguments,
}

impl Arguments {
    /// Exits on a mistake. No short flags can be run together here, so `-hab` is a word in the wrong
    /// place, where the parser alone would take it for `-h`.
    pub fn from_command_line() -> Self {
        let arguments = std::env::args_os()
            .skip(1)
            .map(|argument| argument.to_string_lossy().into_owned());
        let is_word = |argument: &String| {
            let rest = argument.strip_prefix('-').unwrap_or_default();
            rest.chars().count() > 1 && !rest.starts_with(['-', 'k'])
        };
        if let Some(word) = arguments
            .take_while(|argument| argument != "--")
            .find(is_word)
        {
            let message =
                format!("'{word}' is no flag. If it is a word, put -- before it, after any flags.");
            Self::command()
                .error(ErrorKind::UnknownArgument, message)
                .exit();
        }
        Self::parse()
    }
}

#[derive(Args)]
pub struct OutputArguments {
    /// The form of the result
    #[arg(long, global = true, value_enum, default_value_t = OutputFormat::Text)]
    pub format: OutputFormat,
    /// Print the link to the result on the site at this address, instead of the result
    #[arg(long, global = true, value_name = "BASE")]
    pub link: Option<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum OutputFormat {
    Text,
    Json,
    Csv,
    #[value(alias = "tikz")]
    Latex,
    LatexDocument,
    Svg,
    Dot,
    Att,
    /// The symbol table that fstcompile needs with att
    Symbols,
}

#[derive(Subcommand)]
pub enum Command {
    /// h and ρ of a word, where they are reached, and its tables if they fit
    Word(OneWord),
    /// The block reduction of a word on two letters
    Blocks(OneWord),
    /// The subword distance of two words, and a shortest distinguisher
    Compare(TwoWords),
    /// h and ρ of each word of a list: lines, CSV, FASTA or FASTQ
    List(ListArguments),
    /// Whether a regular language is piecewise testable, and its h and ρ
    Language(LanguageArguments),
    /// The longest words of a given complexity
    Longest {
        /// The size of the alphabet
        #[arg(long)]
        letters: u32,
        /// The bound on h
        #[arg(long)]
        h: u32,
    },
    /// Print a script that completes these commands
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct OneWord {
    /// The word, such as abba or 'a^3 (ba)^2', or - for standard input
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    pub word: Option<OsString>,
    /// Take the word from a file
    #[arg(long)]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub reading: ReadingArguments,
}

#[derive(Args)]
pub struct TwoWords {
    pub u: OsString,
    pub v: OsString,
    /// U and V are the names of files
    #[arg(long)]
    pub files: bool,
    /// Also say whether they are congruent at this order
    #[arg(short, long)]
    pub k: Option<u32>,
    #[command(flatten)]
    pub reading: ReadingArguments,
}

#[derive(Args)]
pub struct ListArguments {
    /// The file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    /// The list itself: rows such as '(ab)^n', or a recipe such as 'all words up to 9 on 3 letters'
    #[arg(long, value_name = "TEXT", conflicts_with = "file")]
    pub words: Option<String>,
    /// The values of n in a row such as a^n b^(2n+1) or Fibonacci(n) [default: 1..12]
    #[arg(long = "n", value_name = "FIRST..LAST")]
    pub range: Option<ParameterRange>,
    /// Keep only some rows, such as gap=2,length=..9. The measures are length, letters, h, rho and gap
    #[arg(long = "where", value_name = "RANGES")]
    pub filter: Option<Filter>,
    /// Group the words into their classes at this order, and add their normal forms
    #[arg(short, long)]
    pub k: Option<u32>,
    /// Sort the rows
    #[arg(long, value_enum)]
    pub sort: Option<Sort>,
    /// Sort from the largest down
    #[arg(long, requires = "sort")]
    pub descending: bool,
    /// A table's column of words, from 1
    #[arg(long)]
    pub column: Option<usize>,
    /// Whether a table has a header
    #[arg(long, value_parser = clap::builder::BoolishValueParser::new())]
    #[arg(value_name = "yes|no", hide_possible_values = true)]
    pub header: Option<bool>,
    #[command(flatten)]
    pub reading: ReadingArguments,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Sort {
    Line,
    Word,
    Length,
    Letters,
    H,
    Rho,
    /// h − ρ
    Gap,
}

#[derive(Args)]
pub struct LanguageArguments {
    /// The expression, such as 'a*b*' or '\up(ab) & !\up(ba)', or - for standard input
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    pub expression: Option<OsString>,
    /// Take an automaton (DOT, JFLAP or AT&T text) or an expression from a file, or - for standard input
    #[arg(long)]
    pub file: Option<PathBuf>,
    /// Use these readings of an expression, and guess none: plain, or the keys that a note names
    #[arg(long = "as", value_name = "KEYS", value_parser = readings)]
    pub readings: Option<Readings>,
    /// Letters of the alphabet, beside those that occur, such as abc or a-c
    #[arg(long, default_value = "", hide_default_value = true)]
    pub alphabet: String,
    /// What + means where it can mean both
    #[arg(long, value_enum)]
    pub plus: Option<Plus>,
    /// What an automaton's labels are
    #[arg(long, value_enum)]
    pub labels: Option<Labels>,
    /// An automaton's start, if its file marks none or another
    #[arg(long, value_name = "STATE")]
    pub start: Option<String>,
    /// An automaton's accepting states, such as q1,q2, in the place of those that its file marks
    #[arg(long, value_name = "STATES")]
    pub accepting: Option<String>,
    /// The order at which the witnesses are congruent, if h is infinite
    #[arg(short, long)]
    pub k: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Plus {
    Union,
    Repeat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Labels {
    /// Each is one letter
    Letters,
    /// Each character is a letter, as in JFLAP
    Words,
    /// 0 is the empty word, as in OpenFst
    Numbers,
    /// a,b is a or b, and each of them a word
    Choices,
    /// One letter, but the sign that is unlike the others, such as $ beside a and b, is the empty word
    Signs,
}

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct ReadingArguments {
    /// Use these readings, and guess none: plain, or keys such as separators, items, list, indices, runs
    #[arg(long = "as", value_name = "KEYS", value_parser = readings)]
    pub chosen: Option<Readings>,
    /// Read capitals as small letters
    #[arg(long)]
    pub ignore_case: bool,
    /// Read white space as letters
    #[arg(long)]
    pub keep_spaces: bool,
    /// Read every character as a letter: no exponents, parentheses or LaTeX
    #[arg(long)]
    pub literal: bool,
}

fn readings(keys: &str) -> Result<Readings, &'static str> {
    let keys = if keys == "plain" {
        String::new()
    } else {
        keys.replace(',', " ")
    };
    keys.parse().map_err(|()| "there is no such reading")
}
