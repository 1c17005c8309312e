//! Reads the text of an expression. `docs/languages.md` has the syntax.
//!
//! [`read`] runs `lexer.rs`, `counts.rs` and `parser.rs`, and decides whether `+` is union or repetition. The result
//! goes to `build.rs`, and also records what was in doubt, so that a user can be offered the other meaning.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Error;
use super::counts::find_counts;
use super::lexer::{Dialect, lex};
use super::parser::parse;
use super::tokens::Token;
use super::tree::{Expr, Precedence};

/// What `+` means where it can mean both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Plus {
    /// Union, unless the expression has another sign for that, or is a programmer's.
    #[default]
    Likeliest,
    /// `a+b` is `a|b`.
    Union,
    /// `a+b` is `aa*b`.
    Repetition,
}

/// A well-formed expression. It displays in textbook signs, with no doubt left about its reading.
pub struct Expression {
    pub(super) root: Expr,
    /// The letters that occur in it.
    pub letters: BTreeSet<String>,
    /// What `+` was taken for, if it could have meant the other thing too.
    pub doubt: Option<Plus>,
    /// Its unescaped letters that are punctuation or symbols, and the signs that were skipped where
    /// they may have meant something. They are sorted, and a space is written `␣`.
    pub odd_signs: Vec<String>,
    /// Whether it has a sign that only programmers write, such as `\d` or a count.
    pub is_programmers: bool,
    /// The bytes of the braces that were read as sets of digits, and could well be counts.
    pub doubtful_sets: Vec<Range<usize>>,
}

/// Reads an expression. All its `+` signs mean the same.
pub fn read(text: &str, plus: Plus) -> Result<Expression, Error> {
    let lexed = lex(text)?;
    let counted = find_counts(lexed.tokens, lexed.dialect)?;
    let is_programmers = lexed.dialect != Dialect::Textbook || counted.has_counts;
    let tokens = counted.tokens;
    let has = |wanted: Token| tokens.iter().any(|(token, _)| *token == wanted);
    let parse = |plus_is_union: bool| parse(&tokens, plus_is_union);
    let prefers_union =
        plus == Plus::Union || (plus == Plus::Likeliest && !has(Token::Or) && !is_programmers);
    let (root, doubt) = match has(Token::Plus).then(|| parse(true)) {
        Some(Ok(union)) if prefers_union => (union, Some(Plus::Union)),
        Some(Ok(union)) => match parse(false) {
            Ok(repeated) => (repeated, Some(Plus::Repetition)),
            Err(_) if plus == Plus::Likeliest && !is_programmers => (union, Some(Plus::Union)),
            Err(error) => return Err(error),
        },
        _ => (parse(false)?, None),
    };
    let mut letters = BTreeSet::new();
    root.collect_letters(&mut letters);
    Ok(Expression {
        root,
        letters,
        doubt,
        odd_signs: lexed.odd_signs.into_iter().collect(),
        is_programmers,
        doubtful_sets: counted.doubtful_sets,
    })
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.write(Precedence::Union, f)
    }
}
