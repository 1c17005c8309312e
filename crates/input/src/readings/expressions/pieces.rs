//! An expression cut into its signs, so that a reading can replace some and leave alone the same
//! characters in a command, an index, an escape or a class.

use piecewise_core::internal::sign_length;

/// Cuts an expression into its signs. A class in square brackets is one piece.
pub fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let mut length = sign_length(text);
        while text.starts_with('[') && length < text.len() {
            let next = &text[length..];
            length += sign_length(next);
            if next.starts_with(']') {
                break;
            }
        }
        pieces.push(&text[..length]);
        text = &text[length..];
    }
    pieces
}

pub fn is_letter(piece: &str) -> bool {
    piece.starts_with(char::is_alphanumeric)
}

/// One piece, with its neighbours.
#[derive(Clone, Copy)]
pub struct PieceInContext<'a> {
    all: &'a [&'a str],
    at: usize,
}

impl<'a> PieceInContext<'a> {
    pub fn sign(self) -> &'a str {
        self.all[self.at]
    }

    /// The signs before it, the nearest first, without white space.
    pub fn earlier(self) -> impl Iterator<Item = &'a str> {
        self.all[..self.at]
            .iter()
            .rev()
            .copied()
            .filter(|piece| !piece.trim().is_empty())
    }

    pub fn later(self) -> impl Iterator<Item = &'a str> {
        self.all[self.at + 1..]
            .iter()
            .copied()
            .filter(|piece| !piece.trim().is_empty())
    }

    pub fn before(self) -> &'a str {
        self.earlier().next().unwrap_or_default()
    }

    pub fn after(self) -> &'a str {
        self.later().next().unwrap_or_default()
    }

    fn touches(self, test: impl Fn(&str) -> bool) -> [bool; 2] {
        [self.all[..self.at].last(), self.all.get(self.at + 1)]
            .map(|piece| piece.is_some_and(|piece| test(piece)))
    }

    /// Whether no letter touches it.
    pub fn is_apart(self) -> bool {
        self.touches(is_letter) == [false; 2]
    }

    pub fn is_spaced(self) -> bool {
        self.touches(|piece| piece.trim().is_empty()) == [true; 2]
    }

    pub fn is_raised(self) -> bool {
        self.earlier().find(|&sign| sign != "{") == Some("^")
    }

    pub fn precedes_operand(self) -> bool {
        let after = self.after();
        is_letter(after)
            || after.starts_with(['(', '{', '[', '\\', '∅', '.', '↑', '↓', '¬', '!', '~', '∈'])
    }

    /// Whether it stands where an operator between two operands would.
    pub fn is_infix(self) -> bool {
        let before = self.before();
        let follows_operand = is_letter(before)
            || before.starts_with('\\')
            || before.ends_with([')', '}', ']', '*', '∗', '+', '⁺', '?', '∅']);
        follows_operand && self.precedes_operand()
    }
}

/// An expression in pieces.
pub struct Signs<'a>(Vec<&'a str>);

impl<'a> Signs<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(pieces(text))
    }

    /// The same, but each of `names` is one piece where it makes a whole run of letters.
    pub fn with_names(text: &'a str, names: &[&'static str]) -> Self {
        let mut all = Vec::new();
        for run in pieces(text).chunk_by(|one, other| is_letter(one) && is_letter(other)) {
            match names
                .iter()
                .find(|name| name.len() == run.len() && **name == run.concat())
            {
                Some(name) => all.push(*name),
                None => all.extend(run),
            }
        }
        Self(all)
    }

    pub fn places(&self) -> impl Iterator<Item = PieceInContext<'_>> {
        (0..self.0.len()).map(|at| PieceInContext { all: &self.0, at })
    }

    pub fn of<'s>(&'s self, sign: &'s str) -> impl Iterator<Item = PieceInContext<'s>> {
        self.places().filter(move |place| place.sign() == sign)
    }

    pub fn has(&self, test: impl Fn(&str) -> bool) -> bool {
        self.0.iter().any(|piece| test(piece))
    }

    /// The text with `new` in the chosen places, if there are any.
    pub fn replaced(
        &self,
        new: &str,
        is_chosen: impl Fn(PieceInContext) -> bool,
    ) -> Option<String> {
        let piece = |place| if is_chosen(place) { new } else { place.sign() };
        self.places()
            .any(&is_chosen)
            .then(|| self.places().map(piece).collect())
    }
}
