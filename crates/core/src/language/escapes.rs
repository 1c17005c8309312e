//! Reads the programmers' escapes, such as `\d` and `\x41`, and their groups that start with `(?`.
//!
//! The lexer and `classes.rs` call [`escape`], and the lexer [`extension`]. What is not supported, such as a
//! back-reference, is refused here by its name.

use super::Error;
use super::tree::Anchor;

pub(super) enum Escape {
    Letter(char),
    Class(AsciiClass),
    Anchor(Anchor),
}

/// A named class, such as `\d` or `[:^alpha:]`.
pub(super) struct AsciiClass {
    /// Ranges of characters, each as its two ends: `09AZ` is `[0-9A-Z]`.
    pub ends: &'static str,
    /// The letters outside those ranges are meant.
    pub is_negated: bool,
}

/// The ranges of a POSIX class, as in [`AsciiClass::ends`].
pub(super) fn named_class(name: &str) -> Option<&'static str> {
    Some(match name {
        "alnum" => "09AZaz",
        "alpha" => "AZaz",
        "ascii" => "\0\x7f",
        "blank" => "\t\t  ",
        "cntrl" => "\0\x1f\x7f\x7f",
        "digit" => "09",
        "graph" => "!~",
        "lower" => "az",
        "print" => " ~",
        "punct" => "!/:@[`{~",
        "space" => "\t\r  ",
        "upper" => "AZ",
        "word" => "09AZ__az",
        "xdigit" => "09AFaf",
        _ => return None,
    })
}

fn unsupported<T>(what: &str, text: &str, at: usize, length: usize) -> Result<T, Error> {
    let message = format!(
        "{what}, such as {}, are not supported.",
        &text[at..at + length]
    );
    Err(Error::syntax(message, at..at + length))
}

/// The character of `41`, `0041` or `{41}`, with the bytes that it takes.
fn code_point(text: &str, digits: usize) -> Option<(Escape, usize)> {
    let (hex, length) = match text.strip_prefix('{') {
        Some(inner) => {
            let end = inner.bytes().take(9).position(|byte| byte == b'}')?;
            (&inner[..end], end + 2)
        }
        None => (text.get(..digits)?, digits),
    };
    let code = u32::from_str_radix(hex, 16)
        .ok()
        .filter(|_| !hex.starts_with('+'))?;
    Some((Escape::Letter(char::from_u32(code)?), 2 + length))
}

/// The escape at a backslash with its length, if a letter or a digit makes it one.
pub(super) fn escape(text: &str, at: usize) -> Result<Option<(Escape, usize)>, Error> {
    let Some(c) = text[at + 1..].chars().next() else {
        return Ok(None);
    };
    let rest = &text[at + 1 + c.len_utf8()..];
    let is_negated = c.is_uppercase();
    let class =
        |name: &str| named_class(name).map(|ends| Escape::Class(AsciiClass { ends, is_negated }));
    let escape = match c {
        'd' | 'D' => class("digit"),
        'w' | 'W' => class("word"),
        's' | 'S' => class("space"),
        'n' => Some(Escape::Letter('\n')),
        'r' => Some(Escape::Letter('\r')),
        't' => Some(Escape::Letter('\t')),
        'f' => Some(Escape::Letter('\x0c')),
        'v' => Some(Escape::Letter('\x0b')),
        'A' => Some(Escape::Anchor(Anchor::Start)),
        'z' | 'Z' => Some(Escape::Anchor(Anchor::End)),
        'x' => return Ok(code_point(rest, 2)),
        'u' => return Ok(code_point(rest, 4)),
        'U' => return Ok(code_point(rest, 8)),
        '0' => return unsupported("Octal escapes", text, at, 2),
        '1'..='9' | 'k' | 'g' => return unsupported("Back-references", text, at, 2),
        'b' | 'B' => return unsupported("Word boundaries", text, at, 2),
        'p' | 'P' | 'X' | 'R' | 'h' | 'H' => return unsupported("Unicode classes", text, at, 2),
        'Q' | 'E' => return unsupported("Quoted stretches", text, at, 2),
        'G' | 'K' => return unsupported("Marks of a match’s start", text, at, 2),
        _ => None,
    };
    Ok(escape.map(|escape| (escape, 2)))
}

/// The flags that change how the rest of a group is read.
#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    pub ignores_case: bool,
    /// White space is skipped, and `#` starts a comment.
    pub is_verbose: bool,
}

/// Reads what starts with `(?` and sets its flags. Returns its length, and whether it opens a group.
pub(super) fn extension(text: &str, at: usize, flags: &mut Flags) -> Result<(usize, bool), Error> {
    let rest = &text[at + 2..];
    for (what, starts) in [
        ("Look-ahead and look-behind (look-around)", "= ! <= <!"),
        ("Back-references", "P="),
        ("Atomic groups", ">"),
        ("Conditions", "("),
        ("Recursive patterns", "R & P> 0 1 2 3 4 5 6 7 8 9"),
    ] {
        if let Some(start) = starts.split(' ').find(|start| rest.starts_with(start)) {
            return unsupported(what, text, at, 2 + start.len());
        }
    }
    let unknown = || {
        let message =
            "This kind of group is unknown. (?:…), (?<name>…) and flags such as (?i) are read.";
        Error::syntax(message, at..at + 2)
    };
    if rest.starts_with('#') {
        return Ok((3 + rest.find(')').ok_or_else(unknown)?, false));
    }
    if let Some(name) = ["P<", "<", "'"]
        .iter()
        .find_map(|start| rest.strip_prefix(start))
    {
        let after = name.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let after = after.strip_prefix(['>', '\'']).ok_or_else(unknown)?;
        return Ok((text.len() - after.len() - at, true));
    }
    let mut is_set = true;
    for (index, c) in rest.char_indices() {
        match c {
            ':' => return Ok((3 + index, true)),
            ')' if index > 0 => return Ok((3 + index, false)),
            '-' => is_set = false,
            'i' => flags.ignores_case = is_set,
            'x' => flags.is_verbose = is_set,
            // These concern line breaks, laziness and encodings.
            'm' | 's' | 'U' | 'u' | 'a' => {}
            _ => break,
        }
    }
    Err(unknown())
}
