//! Turns HTML and MathML into the notation for words, keeping the exponents that plain text would lose.
//!
//! A field calls [`pasted`] on markup from elsewhere. The shell calls [`copy_words`] on a selection of this
//! page, so the selectors here must match the classes that words are drawn with.

use gloo::utils::window;
use piecewise_core::internal::is_notation;
use piecewise_input::strings::letter_command;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DomParser, Element, Node, SupportedType};

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";
/// Markup beyond these bounds is a document and not a word.
const LONGEST_MARKUP: usize = 200_000;
const DEEPEST_NESTING: usize = 100;
/// What this page sets letters in.
const LETTER_SELECTOR: &str = ".letters, .letter, .strip";
/// What repeats a formula, or is no content at all.
const SKIPPED_SELECTOR: &str = "annotation, annotation-xml, script, style, title, [aria-hidden=true], .head small, \
     .strip small, .blocks small, .term > :not(.block)";

/// The digits of a text as those of `digits`, unless it has anything else.
fn with_digits(text: &str, digits: &str) -> Option<String> {
    let shift = |c: char| digits.chars().nth(c.to_digit(10)? as usize);
    text.trim()
        .chars()
        .map(shift)
        .collect::<Option<String>>()
        .filter(|text| !text.is_empty())
}

fn children(node: &Node) -> impl Iterator<Item = Node> {
    std::iter::successors(node.first_child(), Node::next_sibling)
}

#[derive(Clone, Copy, Default)]
struct MarkupReader {
    /// Letters that the notation would take for its own are spelt out.
    escapes: bool,
    in_letters: bool,
    depth: usize,
}

impl MarkupReader {
    fn letters(self, shown: &str) -> String {
        let spell = |c: char| match c {
            '␣' => " ".into(),
            '↵' => "\n".into(),
            '⇥' => "\t".into(),
            _ if self.escapes && is_notation(c) => letter_command(&c.to_string()),
            _ => c.to_string(),
        };
        shown.chars().map(spell).collect()
    }

    fn content(mut self, node: &Node) -> String {
        self.depth += 1;
        children(node).map(|child| self.text(&child)).collect()
    }

    fn text(mut self, node: &Node) -> String {
        let Some(element) = node
            .dyn_ref::<Element>()
            .filter(|_| self.depth < DEEPEST_NESTING)
        else {
            let text = node
                .text_content()
                .filter(|_| node.node_type() != Node::COMMENT_NODE)
                .unwrap_or_default();
            return if self.in_letters {
                self.letters(&text)
            } else {
                text
            };
        };
        let is = |selector: &str| element.matches(selector) == Ok(true);
        if is(SKIPPED_SELECTOR) {
            return String::new();
        }
        if let Some(whole) = element.get_attribute("data-whole") {
            return whole;
        }
        self.in_letters |= is(LETTER_SELECTOR);
        let script = |text: String, digits: &str| with_digits(&text, digits).unwrap_or(text);
        match element.local_name().as_str() {
            "sup" if self.content(node).trim() == "+" => "⁺".into(),
            "sup" if self.content(node).trim() == "c" => "^c".into(),
            "sup" => script(
                element
                    .get_attribute("data-digits")
                    .unwrap_or_else(|| self.content(node)),
                RAISED,
            ),
            "sub" => script(self.content(node), LOWERED),
            name @ ("msup" | "msub" | "msubsup") => self.scripted(name, node),
            "br" => "\n".into(),
            _ if is("p, li, tr, h1, h2, h3") => self.content(node) + "\n",
            _ if is(".strip.spaced > *, .head > *, .block") => self.content(node) + " ",
            _ => self.content(node),
        }
    }

    /// A base of MathML with its scripts.
    fn scripted(mut self, name: &str, node: &Node) -> String {
        self.depth += 1;
        let parts = children(node).filter(|child| child.node_type() == Node::ELEMENT_NODE);
        let mut parts = parts.map(|part| self.text(&part).split_whitespace().collect::<String>());
        let base = parts.next().unwrap_or_default();
        let is_bare = name == "msup" && base.chars().count() > 1 && !base.ends_with(')');
        let mut text = if is_bare { format!("({base})") } else { base };
        for (kind, digits, sign) in [("sub", LOWERED, '_'), ("sup", RAISED, '^')] {
            if let Some(script) = name.contains(kind).then(|| parts.next()).flatten() {
                text +=
                    &with_digits(&script, digits).unwrap_or_else(|| format!("{sign}{{{script}}}"));
            }
        }
        text
    }
}

/// The text of pasted HTML or MathML, if it has exponents or indices that plain text would lose.
pub fn pasted(html: &str) -> Option<String> {
    let has_scripts = ["<sup", "<sub", "<msup", "<msub"]
        .iter()
        .any(|tag| html.contains(tag));
    if !has_scripts || html.len() > LONGEST_MARKUP {
        return None;
    }
    // A parsed document is inert: it runs nothing and loads nothing.
    let body = DomParser::new()
        .ok()?
        .parse_from_string(html, SupportedType::TextHtml)
        .ok()?
        .body()?;
    let text = MarkupReader::default().content(&body);
    let text = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .collect::<Vec<_>>()
        .join("\n");
    text.contains(|c| RAISED.contains(c) || LOWERED.contains(c) || "^⁺".contains(c))
        .then_some(text)
}

/// Takes over the copying of a selection that has words of this page in it.
pub fn copy_words(event: &ClipboardEvent, escapes: bool) -> Option<()> {
    let target: Element = event
        .target()?
        .dyn_into::<Node>()
        .ok()
        .and_then(|node| element_at(&node))?;
    if target.matches("textarea, input").ok()? {
        return None;
    }
    let range = window().get_selection().ok()??.get_range_at(0).ok()?;
    let (around, selected) = (
        element_at(&range.common_ancestor_container().ok()?)?,
        range.clone_contents().ok()?,
    );
    let in_letters = around.closest(LETTER_SELECTOR).ok()?.is_some();
    // Tables are left to the browser, which keeps their cells apart.
    if selected
        .query_selector("td, [role=gridcell]")
        .ok()?
        .is_some()
        || !(in_letters || selected.query_selector(LETTER_SELECTOR).ok()?.is_some())
    {
        return None;
    }
    let whole = around
        .closest("[data-whole]")
        .ok()?
        .filter(|word| word.text_content() == selected.text_content());
    let reader = MarkupReader {
        escapes,
        in_letters,
        depth: 0,
    };
    let text = match whole.and_then(|word| word.get_attribute("data-whole")) {
        Some(whole) => whole,
        None if around.matches(".strip.spaced, .head, .blocks").ok()? => children(&selected)
            .map(|child| reader.text(&child).trim().to_owned() + " ")
            .collect(),
        None => reader.content(&selected),
    };
    event
        .clipboard_data()?
        .set_data("text/plain", text.trim_end_matches('\n'))
        .ok()?;
    event.prevent_default();
    Some(())
}

fn element_at(node: &Node) -> Option<Element> {
    node.dyn_ref::<Element>()
        .cloned()
        .or_else(|| node.parent_element())
}
