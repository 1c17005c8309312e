//! The basics of writing LaTeX that needs no package: letters, long names, and a whole document around a snippet.

use unicode_segmentation::UnicodeSegmentation;

use piecewise_input::display::width;

/// The most characters of a name that is set in place. A longer one would push a table off the page.
const LONGEST_NAME: usize = 12;

const ANY_LETTER: &str = r"% Some letters are beyond pdflatex, which prints their code points instead. To see them, use
% lualatex or xelatex, with \usepackage{fontspec} and \setmonofont{a font that has them}.
\providecommand{\anyletter}[2]{\ifdefined\Umathchar#1\else{\tiny#2}\fi}
";

/// A letter in typewriter type. Signs go by number, so that none is special, whatever is loaded.
pub(crate) fn letter(name: &str) -> String {
    let is_index = |c: char| ('₀'..='₉').contains(&c);
    let stem = name.trim_end_matches(is_index);
    let (stem, index) = if stem.is_empty() {
        (name, "")
    } else {
        name.split_at(stem.len())
    };
    let digits = index
        .chars()
        .map(|c| (u32::from(c) - u32::from('₀')).to_string());
    let index = if index.is_empty() {
        String::new()
    } else {
        format!("$_{{{}}}$", digits.collect::<String>())
    };
    format!(
        r"\texttt{{{}}}{index}",
        stem.graphemes(true).map(character).collect::<String>()
    )
}

fn character(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) if c.is_ascii_alphanumeric() || (matches!(c, 'À'..='ÿ') && !"ÐÞðþ×÷".contains(c)) => {
            c.into()
        }
        Ok(' ' | '␣') => r"\textvisiblespace{}".into(),
        Ok('…') => r"\dots{}".into(),
        Ok(c) if c.is_ascii_graphic() => format!(r"\symbol{{{}}}", u32::from(c)),
        _ => {
            let safe = |c: char| {
                if c.is_ascii() || c.is_control() {
                    format!(r"\symbol{{{}}}", u32::from(c))
                } else {
                    c.into()
                }
            };
            let code = name.chars().next().map_or(0, u32::from);
            format!(
                r"\anyletter{{{}}}{{{code:X}}}",
                name.chars().map(safe).collect::<String>()
            )
        }
    }
}

/// The names that are too long to set in place. Each is set as a number, which a line below explains.
pub(crate) struct Legend<'a>(Vec<&'a str>);

impl<'a> Legend<'a> {
    pub fn new(letters: &'a [String]) -> Self {
        let mut long = Vec::new();
        for name in letters {
            if width(name) > LONGEST_NAME && !long.contains(&name.as_str()) {
                long.push(name);
            }
        }
        Self(long)
    }

    pub fn letter(&self, name: &str) -> String {
        match self.0.iter().position(|&long| long == name) {
            Some(index) => format!(r"$\langle{}\rangle$", index + 1),
            None => letter(name),
        }
    }

    pub fn width(&self, name: &str) -> usize {
        match width(name) {
            ..=LONGEST_NAME => width(name),
            _ => self.0.len().to_string().len() + 2,
        }
    }

    pub fn lines(&self) -> String {
        let line = |name: &&str| {
            let characters: Vec<String> = name.graphemes(true).map(character).collect();
            format!(
                "{{\\raggedright\\noindent {} is the letter \\texttt{{{}}}\\par}}\n",
                self.letter(name),
                characters.join("\\allowbreak\n")
            )
        };
        self.0.iter().map(line).collect()
    }
}

/// A snippet with what it needs defined.
pub(crate) fn with_definitions(body: String) -> String {
    if body.contains(r"\anyletter") {
        format!("{ANY_LETTER}{body}")
    } else {
        body
    }
}

pub fn document(snippet: &str) -> String {
    format!("\\documentclass{{article}}\n\\begin{{document}}\n{snippet}\\end{{document}}\n")
}
