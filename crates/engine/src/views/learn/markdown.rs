//! Turns the events of `pulldown-cmark` into [`Prose`]. The text may be a stranger's, so HTML stays text, a picture is
//! not loaded, and a link must be http or https.

use std::ops::Range;

use piecewise_input::display::clip;
use pulldown_cmark::{Event, Options, Parser, Tag as Markdown};

use super::course::Mistake;
use super::prose::{Node, Prose, Tag, push_text, stand_in, stood_for};
use super::{facts, latex};

/// Of lists, quotations and emphasis inside each other.
pub const DEEPEST: usize = 24;
const LONGEST_QUOTED: usize = 40;

/// The blocks of a text that starts on this line, such as its paragraphs.
pub fn read(source: &str, line: usize, mistakes: &mut Vec<Mistake>) -> Vec<Prose> {
    let (text, facts) = with_stand_ins(source);
    let line_starts = text.match_indices('\n').map(|(at, _)| at).collect();
    let mut reader = Reader {
        text: &text,
        facts,
        line,
        line_starts,
        mistakes,
    };
    let options = Options::ENABLE_MATH | Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
    let (mut blocks, mut open) = (Vec::new(), Vec::<(Option<Tag>, Vec<Node>)>::new());
    let (mut block, mut is_head) = (Prose::default(), false);
    for (event, span) in Parser::new_ext(&text, options).into_offset_iter() {
        let is_verbatim = open.iter().any(|(tag, _)| *tag == Some(Tag::Preformatted));
        match event {
            Event::Start(_) if open.len() == DEEPEST => {
                reader.mistake(
                    span.start,
                    format!("this passes the limit of {DEEPEST} levels."),
                );
                return blocks;
            }
            Event::Start(tag) => {
                if open.is_empty() {
                    block.line = reader.line_at(span.start);
                }
                is_head = tag == Markdown::TableHead || (is_head && tag == Markdown::TableCell);
                open.push((reader.tag(tag, is_head, span.start), Vec::new()));
            }
            Event::End(_) => match (open.pop(), open.last_mut()) {
                (Some((Some(tag), nodes)), Some((_, outer))) => {
                    outer.push(Node::Element(tag, nodes))
                }
                (Some((None, nodes)), Some((_, outer))) => outer.extend(nodes),
                (Some((tag, nodes)), None) => {
                    let tag = tag.filter(|tag| *tag != Tag::Paragraph);
                    let is_block = tag.is_some();
                    let nodes = if let Some(tag) = tag {
                        vec![Node::Element(tag, nodes)]
                    } else {
                        nodes
                    };
                    blocks.push(Prose {
                        nodes,
                        is_block,
                        ..std::mem::take(&mut block)
                    });
                }
                (None, _) => {}
            },
            event => {
                let mut nodes = reader.leaf(event, span.clone(), is_verbatim);
                reader.number_facts(&mut nodes, &mut block, span.start);
                if let Some((_, outer)) = open.last_mut() {
                    outer.append(&mut nodes);
                }
            }
        }
    }
    blocks
}

/// The content of one line or paragraph, such as a title. What would start a list or the like is text there.
pub fn inline(source: &str, line: usize, mistakes: &mut Vec<Mistake>) -> Prose {
    let blocks = read(&format!("## {}", source.replace('\n', " ")), line, mistakes);
    let mut prose = blocks.into_iter().next().unwrap_or_default();
    if let Some(Node::Element(_, nodes)) = prose.nodes.pop() {
        prose.nodes = nodes;
    }
    Prose {
        is_block: false,
        ..prose
    }
}

/// The text with one character for each `{{…}}`, and what was between those braces. Of more than two opening braces
/// the innermost count, so that a fact can fill a group of LaTeX.
fn with_stand_ins(source: &str) -> (String, Vec<&str>) {
    let (mut text, mut facts, mut rest) = (String::new(), Vec::new(), source);
    while let Some(c) = rest.chars().next() {
        let fact = rest
            .strip_prefix("{{")
            .filter(|_| !text.ends_with('\\'))
            .and_then(|inner| {
                let (fact, after) = inner.split_at(inner.find(['{', '}', '\n'])?);
                Some((fact, after.strip_prefix("}}")?))
            });
        if let Some((fact, after)) = fact {
            text.push(stand_in(facts.len()));
            facts.push(fact);
            rest = after;
        } else {
            text.push(if stood_for(c).is_some() {
                char::REPLACEMENT_CHARACTER
            } else {
                c
            });
            rest = &rest[c.len_utf8()..];
        }
    }
    (text, facts)
}

/// The host of an http or https address, with any character that could disguise it escaped.
fn host(address: &str) -> Option<String> {
    let (scheme, rest) = address.split_once("://")?;
    let authority = rest.split(['/', '\\', '?', '#']).next()?;
    let host = authority
        .rsplit('@')
        .next()
        .filter(|host| !host.is_empty())?;
    let is_web = ["http", "https"]
        .iter()
        .any(|web| scheme.eq_ignore_ascii_case(web));
    is_web.then(|| host.escape_default().to_string())
}

struct Reader<'a> {
    text: &'a str,
    facts: Vec<&'a str>,
    line: usize,
    line_starts: Vec<usize>,
    mistakes: &'a mut Vec<Mistake>,
}

impl Reader<'_> {
    fn line_at(&self, offset: usize) -> usize {
        self.line + self.line_starts.partition_point(|&end| end < offset)
    }

    fn mistake(&mut self, offset: usize, cause: String) {
        self.mistakes.push(Mistake {
            line: self.line_at(offset),
            cause,
        });
    }

    /// A text as it was written, with the braces of its facts.
    fn verbatim(&self, text: &str) -> Vec<Node> {
        let written = |c: char| match stood_for(c).map(|index| self.facts.get(index)) {
            Some(fact) => format!("{{{{{}}}}}", fact.unwrap_or(&"")),
            None => c.into(),
        };
        vec![Node::Text(text.chars().map(written).collect())]
    }

    /// `None` for something of which only the content is shown.
    fn tag(&mut self, tag: Markdown, is_head: bool, offset: usize) -> Option<Tag> {
        Some(match tag {
            Markdown::Paragraph | Markdown::HtmlBlock => Tag::Paragraph,
            Markdown::Heading { .. } => Tag::Heading,
            Markdown::BlockQuote(_) => Tag::Quote,
            Markdown::CodeBlock(_) => Tag::Preformatted,
            Markdown::List(first) => Tag::List(first),
            Markdown::Item => Tag::Item,
            Markdown::Table(_) => Tag::Table,
            Markdown::TableHead | Markdown::TableRow => Tag::Row,
            Markdown::TableCell if is_head => Tag::HeadCell,
            Markdown::TableCell => Tag::Cell,
            Markdown::Emphasis => Tag::Emphasis,
            Markdown::Strong => Tag::Strong,
            Markdown::Strikethrough => Tag::Struck,
            Markdown::Link { dest_url, .. } => {
                let host = host(&dest_url);
                if host.is_none() {
                    let address = clip(&dest_url, LONGEST_QUOTED);
                    self.mistake(
                        offset,
                        format!(
                            "a link must start with http:// or https://, and “{address}” does not."
                        ),
                    );
                }
                Tag::Link(dest_url.to_string(), host?)
            }
            Markdown::Image { .. } => {
                self.mistake(
                    offset,
                    "a lesson loads nothing, so it has no pictures. Link to this one instead."
                        .into(),
                );
                return None;
            }
            _ => return None,
        })
    }

    fn leaf(&mut self, event: Event, span: Range<usize>, is_verbatim: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        match event {
            Event::Text(text) if is_verbatim => return self.verbatim(&text),
            Event::Code(code) => nodes.push(Node::Element(Tag::Code, self.verbatim(&code))),
            Event::InlineMath(ref formula) | Event::DisplayMath(ref formula) => {
                let tag = if matches!(event, Event::InlineMath(_)) {
                    Tag::Math
                } else {
                    Tag::DisplayMath
                };
                nodes.push(match latex::read(formula) {
                    Ok(nodes) => Node::Element(tag, nodes),
                    Err(cause) => {
                        self.mistake(span.start, cause);
                        Node::Element(Tag::Code, self.verbatim(formula))
                    }
                })
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.check_text(span);
                push_text(&mut nodes, &text);
            }
            Event::SoftBreak => push_text(&mut nodes, " "),
            Event::HardBreak => nodes.push(Node::Element(Tag::Break, Vec::new())),
            _ => {}
        }
        nodes
    }

    /// Finds what was meant as a formula or a fact, and would otherwise be shown as it was typed.
    fn check_text(&mut self, span: Range<usize>) {
        let text = self.text;
        for (index, sign) in text[span.clone()].match_indices(['$', '{', '\\']) {
            let at = span.start + index;
            let after = &text[at + 1..];
            let name = &after[..after
                .bytes()
                .take_while(|&byte| byte.is_ascii_lowercase() || b"-1".contains(&byte))
                .count()];
            let cause = match sign {
                _ if text[..at].ends_with(['\\', '{']) => continue,
                "$" => "this “$” starts no formula: it lacks its end, or has a space inside it, or an open “{”. For \
                    the sign, write “\\$”.".into(),
                "{" if after.starts_with('{') => "this “{{” is not closed by “}}” on its line.".into(),
                "{" if facts::is_name(name) && after[name.len()..].starts_with(['}', '|']) => {
 format!("a fact takes two braces: “{{{{{name}}}}}”.") }
                "\\" if after.starts_with(|c: char| c.is_ascii_alphabetic()) => {
"LaTeX goes between “$” and “$”.".into() }
                _ => continue,
            };
            // What follows on the line is most likely the same mistake.
            if self
                .mistakes
                .last()
                .is_none_or(|last| last.line != self.line_at(at))
            {
                self.mistake(at, cause);
            }
        }
    }

    /// Checks each fact among the nodes, and gives it its index in the block.
    fn number_facts(&mut self, nodes: &mut [Node], block: &mut Prose, offset: usize) {
        for node in nodes {
            match node {
                Node::Text(_) => {}
                Node::Element(_, children) => self.number_facts(children, block, offset),
                Node::Fact(index) => {
                    let fact = self.facts.get(*index).copied().unwrap_or_default();
                    match facts::kind(fact) {
                        Ok(_) => {
                            *index = block.facts.len();
                            block.facts.push(fact.into());
                        }
                        Err(cause) => {
                            let at = self.text[offset..].find(stand_in(*index)).unwrap_or(0);
                            self.mistake(offset + at, cause);
                            *node = Node::Text("?".into());
                        }
                    }
                }
            }
        }
    }
}
