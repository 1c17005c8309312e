//! Sentences with mathematics in them.
//!
//! A template is the program's own text, in a small markup:
//!
//! | Markup | Gives |
//! | --- | --- |
//! | `$…$` | mathematics: single letters in italics, `_x` or `_[…]` below, `^x` or `^[…]` above |
//! | `*…*` | emphasis |
//! | `` `…` `` | a word's letters |
//! | `{}` | the next argument, which is a finished node and is never read as markup |

use std::str::Chars;

use yew::prelude::*;
use yew::virtual_dom::VTag;

use piecewise_core::theory::{Distance, Measure};
pub use piecewise_input::display::visible;

/// Renders a template with its arguments.
macro_rules! say {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::app::prose::render($template, vec![$(::yew::Html::from($argument)),*])
    };
}

/// An element with a class, which may be empty, and content.
pub fn element(tag: &'static str, class: &'static str, content: Html) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    // Words and formulas are the same in every language.
    if matches!(tag, "code" | "var") || class == "math" || class == "number" {
        element.add_attribute("translate", "no");
    }
    element.add_child(content);
    element.into()
}

/// A word in running text.
pub fn word(letters: &str) -> Html {
    if letters.is_empty() {
        say!("$ε$")
    } else {
        element("code", "letters", visible(letters).into())
    }
}

/// The first letters of an alphabet, each in a box of its own.
pub fn alphabet(names: &[String], has_more: bool) -> Html {
    html! {
        <span class="alphabet" data-testid="alphabet">
            for name in names {
                { word(name) }
                { " " }
            }
            if has_more {
                { "…" }
            }
        </span>
    }
}

/// An exponent, which is copied whole however it is shown.
pub fn exponent(digits: &str) -> Html {
    html! {
        <sup translate="no" data-digits={digits.to_owned()}>{ short_number(digits) }</sup>
    }
}

/// A whole number in groups of three digits, or with its middle left out if it is very long.
pub fn number(value: impl ToString) -> String {
    group_digits(&value.to_string())
}

fn group_digits(digits: &str) -> String {
    match digits.len() {
        0..=4 => digits.to_owned(),
        length @ 5..=42 => {
            let comma =
                |index: usize| (index > 0 && (length - index).is_multiple_of(3)).then_some(',');
            digits
                .chars()
                .enumerate()
                .flat_map(|(index, digit)| comma(index).into_iter().chain([digit]))
                .collect()
        }
        length => format!(
            "{}…{} ({length} digits)",
            &digits[..6],
            &digits[length - 6..]
        ),
    }
}

pub fn distance(distance: Distance) -> String {
    match distance {
        Distance::Finite(value) => number(value),
        Distance::Infinite => "∞".into(),
    }
}

/// "1 letter", "2 letters".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = number(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn render(template: &str, arguments: Vec<Html>) -> Html {
    TemplateParser {
        rest: template.chars(),
        arguments: arguments.into_iter(),
    }
    .until(None, false)
}

/// A number in a sentence is kept from a translator, which might regroup its digits.
fn untranslated_if_number(argument: Html) -> Html {
    let is_number = |text: &str| {
        !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || ",…".contains(c))
    };
    match &argument {
        Html::VText(node) if is_number(&node.text) => element("span", "number", argument),
        _ => argument,
    }
}

struct TemplateParser<'a> {
    rest: Chars<'a>,
    arguments: std::vec::IntoIter<Html>,
}

impl TemplateParser<'_> {
    fn until(&mut self, closer: Option<char>, in_math: bool) -> Html {
        let mut nodes = Vec::new();
        let mut text = String::new();
        while let Some(c) = self.rest.next().filter(|&c| Some(c) != closer) {
            match self.markup(c, in_math) {
                Some(node) => {
                    nodes.extend((!text.is_empty()).then(|| std::mem::take(&mut text).into()));
                    nodes.push(node);
                }
                None => text.push(c),
            }
        }
        nodes.extend((!text.is_empty()).then(|| text.into()));
        nodes.into_iter().collect()
    }

    /// The node that starts with `c`, unless `c` is plain text.
    fn markup(&mut self, c: char, in_math: bool) -> Option<Html> {
        Some(match c {
            '{' if self.rest.as_str().starts_with('}') => {
                self.rest.next();
                let argument = self.arguments.next().unwrap_or_default();
                if in_math {
                    argument
                } else {
                    untranslated_if_number(argument)
                }
            }
            '$' => element("span", "math", self.until(Some('$'), true)),
            '*' => element("em", "", self.until(Some('*'), false)),
            '`' => element(
                "code",
                "",
                self.rest
                    .by_ref()
                    .take_while(|&c| c != '`')
                    .collect::<String>()
                    .into(),
            ),
            '_' if in_math => element("sub", "", self.script()),
            '^' if in_math => element("sup", "", self.script()),
            'm' if in_math
                && ["in", "ax"]
                    .iter()
                    .any(|end| self.rest.as_str().starts_with(end)) =>
            {
                [c].into_iter()
                    .chain(self.rest.by_ref().take(2))
                    .collect::<String>()
                    .into()
            }
            _ if in_math && matches!(c, 'a'..='z' | 'A'..='Z' | 'α'..='ω' | 'ℓ') => {
                element("var", "", c.into())
            }
            _ => return None,
        })
    }

    fn script(&mut self) -> Html {
        match self.rest.next() {
            Some('[') => self.until(Some(']'), true),
            Some(c) => self.markup(c, true).unwrap_or_else(|| c.into()),
            None => Html::default(),
        }
    }
}

/// The class that gives an element this measure's colour.
pub fn colour(measure: Measure) -> &'static str {
    match measure {
        Measure::H => "for-h",
        Measure::Rho => "for-rho",
    }
}

pub fn symbol(measure: Measure) -> Html {
    say!(if measure == Measure::H { "$h$" } else { "$ρ$" })
}

/// The class that makes a value's digits fit its card.
pub fn size_class(digits: &str) -> &'static str {
    match digits.len() {
        ..=2 => "",
        3..=6 => "long",
        _ => "longer",
    }
}

/// A whole number where there is little room: a long one keeps only its ends.
pub fn short_number(digits: &str) -> String {
    match digits.len() {
        ..=16 => number(digits),
        length => format!("{}…{}", &digits[..3], &digits[length - 3..]),
    }
}
