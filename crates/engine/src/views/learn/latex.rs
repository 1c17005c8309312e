//! Turns the events of `pulldown-latex` into nodes, in the type and with the spacing of the page's own formulas.

use std::error::Error;
use std::iter::Peekable;
use std::vec::IntoIter;

use pulldown_latex::event::{
    Content, DelimiterType, EnvironmentFlow, Event, Font, Grouping, ScriptPosition, ScriptType,
    StateChange, Visual,
};
use pulldown_latex::{Parser, Storage};
use unicode_normalization::UnicodeNormalization;

use super::prose::{Node, Shape, Tag, push_text, stood_for};
use piecewise_core::internal::limit_in_words;

/// In bytes. The parser recurses, so this bounds its depth too.
pub const LONGEST_FORMULA: usize = 1000;
pub const DEEPEST_FORMULA: usize = 24;
/// A definition would hold for one formula alone, and expanding it could take any time.
const DEFINITIONS: [&str; 6] = [
    "def",
    "let",
    "futurelet",
    "newcommand",
    "renewcommand",
    "providecommand",
];

/// The letters of these fonts have characters of their own: the first capital, and those that stand elsewhere.
const ALPHABETS: [(Font, u32, &str); 3] = [
    (Font::Script, 0x1d49c, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
    (Font::Fraktur, 0x1d504, "CℭHℌIℑRℜZℨ"),
    (Font::DoubleStruck, 0x1d538, "CℂHℍNℕPℙQℚRℝZℤ"),
];

/// The nodes of a formula, or what is wrong with it.
pub fn read(formula: &str) -> Result<Vec<Node>, String> {
    if formula.len() > LONGEST_FORMULA {
        return Err(format!(
            "this formula passes the limit of {} bytes.",
            limit_in_words(LONGEST_FORMULA)
        ));
    }
    if formula.replace(r"\\", "").replace(r"\%", "").contains('%') {
        return Err(r"“%” would hide the rest of this formula. For the sign, write “\%”.".into());
    }
    let commands = || {
        formula
            .split('\\')
            .skip(1)
            .map(|rest| &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()])
    };
    if let Some(name) = commands().find(|name| DEFINITIONS.contains(name)) {
        return Err(format!(
            "a lesson cannot define commands, as “\\{name}” does."
        ));
    }
    let storage = Storage::new();
    // The parser panics on a character outside ASCII where it expects a number, a colour or a space. So it first reads
    // the formula with a bar for each of those, which it refuses in such places and takes in all others.
    let spaced = formula.replace(char::is_whitespace, " ");
    let ascii = spaced.replace(|c: char| !c.is_ascii(), "|");
    let parse = |text| Parser::new(text, &storage).collect::<Result<Vec<_>, _>>();
    let events = parse(&ascii)
        .and_then(|_| parse(&spaced))
        .map_err(|error| {
            let cause = error.source().map(ToString::to_string).unwrap_or_default();
            // The parser does not say which command it did not know, so each is tried alone.
            let is_unknown = |name: &&str| {
                let alone = format!("\\{name}");
                let error = Parser::new(&alone, &storage).find_map(Result::err);
                error.is_some_and(|error| error.to_string().contains("unknown primitive"))
            };
            match commands().find(is_unknown) {
                Some(name) => format!("there is no LaTeX command “\\{name}”."),
                None => format!("this formula cannot be read: {cause}."),
            }
        })?;
    Setter {
        events: events.into_iter().peekable(),
    }
    .row(Style::default())
}

/// What decides the space beside a piece of a formula, as in TeX.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    Operand,
    /// A function's name or a large operator.
    Operator,
    Opening,
    Closing,
    Binary,
    Relation,
    Comma,
    Space,
}

#[derive(Clone, Copy, Default)]
struct Style {
    font: Option<Font>,
    is_script: bool,
    depth: usize,
}

struct Setter<'a> {
    events: Peekable<IntoIter<Event<'a>>>,
}

fn text(text: &str) -> Vec<Node> {
    let mut nodes = Vec::new();
    push_text(&mut nodes, text);
    nodes
}

fn plain(nodes: Vec<Node>) -> Node {
    Node::shape(Shape::Plain, nodes)
}

impl Setter<'_> {
    /// The pieces up to the end of a group or of a table's cell, with spaces between.
    fn row(&mut self, mut style: Style) -> Result<Vec<Node>, String> {
        let (mut nodes, mut before) = (Vec::new(), None);
        while let Some(event) = self
            .events
            .peek()
            .filter(|event| !matches!(event, Event::End | Event::EnvironmentFlow(_)))
        {
            if let Event::StateChange(change) = event {
                style.font = if let StateChange::Font(font) = change {
                    *font
                } else {
                    style.font
                };
                self.events.next();
                continue;
            }
            let (mut class, piece) = self.piece(style)?;
            // A sign with no operand before it is a prefix.
            if class == Class::Binary
                && !matches!(before, Some(Class::Operand | Class::Closing | Class::Space))
            {
                class = Class::Opening;
            }
            let is_spaced = match (before, class) {
                (None | Some(Class::Space), _)
                | (_, Class::Space)
                | (Some(Class::Relation), Class::Relation) => false,
                (Some(Class::Binary | Class::Relation | Class::Comma), _)
                | (_, Class::Binary | Class::Relation) => true,
                (Some(Class::Operator), Class::Operand)
                | (Some(Class::Operand), Class::Operator) => true,
                _ => false,
            };
            if is_spaced && !style.is_script {
                push_text(&mut nodes, " ");
            }
            nodes.extend(piece);
            before = Some(class);
        }
        Ok(nodes)
    }

    fn piece(&mut self, style: Style) -> Result<(Class, Vec<Node>), String> {
        if style.depth > DEEPEST_FORMULA {
            return Err(format!(
                "this formula passes the limit of {DEEPEST_FORMULA} levels."
            ));
        }
        let inner = Style {
            depth: style.depth + 1,
            ..style
        };
        let nodes = match self.events.next() {
            Some(Event::Content(content)) => return Ok(symbol(content, style)),
            Some(Event::Script { ty, position }) => return self.scripted(ty, position, inner),
            Some(Event::Visual(Visual::Negation)) => {
                let (class, nodes) = self.piece(inner)?;
                return Ok(match &nodes[..] {
                    [Node::Text(sign)] => (
                        class,
                        text(&format!("{sign}\u{338}").nfc().collect::<String>()),
                    ),
                    _ => (class, [nodes, text("\u{338}")].concat()),
                });
            }
            Some(Event::Space { width, .. }) => {
                let space = match width.map_or(0.0, |width| width.value) {
                    ..=0.0 => "",
                    1.0.. => "\u{2003}",
                    _ => "\u{2009}",
                };
                return Ok((Class::Space, text(space)));
            }
            Some(Event::Begin(grouping)) => self.group(grouping, inner)?,
            Some(Event::Visual(Visual::Fraction(bar))) => {
                let has_bar = bar.is_none_or(|bar| bar.value > 0.0);
                let terms = vec![plain(self.piece(inner)?.1), plain(self.piece(inner)?.1)];
                vec![Node::shape(
                    if has_bar {
                        Shape::Fraction
                    } else {
                        Shape::Stack
                    },
                    terms,
                )]
            }
            Some(Event::Visual(root)) => {
                let mut nodes = vec![
                    Node::Text("√".into()),
                    Node::shape(Shape::Overline, self.piece(inner)?.1),
                ];
                if root == Visual::Root {
                    nodes.insert(0, Node::Element(Tag::Superscript, self.piece(inner)?.1));
                }
                nodes
            }
            Some(Event::End | Event::StateChange(_) | Event::EnvironmentFlow(_)) | None => {
                Vec::new()
            }
        };
        Ok((Class::Operand, nodes))
    }

    fn scripted(
        &mut self,
        ty: ScriptType,
        position: ScriptPosition,
        style: Style,
    ) -> Result<(Class, Vec<Node>), String> {
        let (class, mut base) = self.piece(style)?;
        let mut script = |is_there: bool| {
            is_there
                .then(|| {
                    Ok::<_, String>(
                        self.piece(Style {
                            is_script: true,
                            ..style
                        })?
                        .1,
                    )
                })
                .transpose()
        };
        let (below, above) = (
            script(ty != ScriptType::Superscript)?,
            script(ty != ScriptType::Subscript)?,
        );
        let is_stacked = position == ScriptPosition::AboveBelow && class != Class::Operator;
        let node = match (below, above) {
            (Some(below), Some(above)) => {
                Node::shape(Shape::Scripts, vec![plain(above), plain(below)])
            }
            (None, Some(above)) if is_stacked && above == text("‾") => {
                Node::shape(Shape::Overline, std::mem::take(&mut base))
            }
            (Some(below), None) if is_stacked && below == text("_") => {
                Node::shape(Shape::Underline, std::mem::take(&mut base))
            }
            (None, Some(above)) if is_stacked => Node::shape(
                Shape::Accent,
                vec![plain(above), plain(std::mem::take(&mut base))],
            ),
            (Some(below), None) => Node::Element(Tag::Subscript, below),
            (None, above) => Node::Element(Tag::Superscript, above.unwrap_or_default()),
        };
        base.push(node);
        Ok((class, base))
    }

    fn group(&mut self, grouping: Grouping, style: Style) -> Result<Vec<Node>, String> {
        let mut rows = vec![vec![self.row(style)?]];
        while let Some(Event::EnvironmentFlow(flow)) = self.events.next() {
            let cell = self.row(style)?;
            match (flow, rows.last_mut()) {
                (EnvironmentFlow::Alignment, Some(row)) => row.push(cell),
                _ => rows.push(vec![cell]),
            }
        }
        let fence = |sign: Option<char>| text(&String::from_iter(sign));
        let shape = match grouping {
            Grouping::Normal => return Ok(rows.concat().concat()),
            Grouping::LeftRight(left, right) => {
                return Ok([fence(left), rows.concat().concat(), fence(right)].concat());
            }
            Grouping::Cases { .. } => Shape::Cases,
            Grouping::Array(_)
            | Grouping::Matrix { .. }
            | Grouping::Gather { .. }
            | Grouping::Gathered => Shape::Matrix,
            _ => Shape::Aligned,
        };
        Ok(vec![Node::shape(
            shape,
            rows.into_iter()
                .map(|row| plain(row.into_iter().map(plain).collect()))
                .collect(),
        )])
    }
}

fn symbol(content: Content, style: Style) -> (Class, Vec<Node>) {
    let (class, signs): (Class, String) = match content {
        Content::Text("&nbsp;") => (Class::Space, "\u{a0}".into()),
        Content::Text(words) | Content::Number(words) => (Class::Operand, words.into()),
        Content::Function(name) => (Class::Operator, name.into()),
        Content::Ordinary { content, .. } => {
            (Class::Operand, in_alphabet(content, style.font).into())
        }
        Content::LargeOp { content, .. } => (Class::Operator, content.into()),
        // In this subject a star is Kleene's, which follows its operand.
        Content::BinaryOp { content: '∗', .. } => (
            Class::Closing,
            if style.is_script { "∗" } else { "*" }.into(),
        ),
        Content::BinaryOp { content, .. } => (Class::Binary, content.into()),
        Content::Relation { content, .. } => (
            Class::Relation,
            String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).into(),
        ),
        Content::Delimiter {
            content,
            ty: DelimiterType::Open,
            ..
        } => (Class::Opening, content.into()),
        Content::Delimiter { content, .. } => (Class::Closing, content.into()),
        Content::Punctuation('.') => (Class::Operand, ".".into()),
        Content::Punctuation(sign) => (Class::Comma, sign.into()),
    };
    let is_variable = matches!(content, Content::Ordinary { .. })
        && signs.chars().all(|c| {
            c.is_alphabetic()
                && stood_for(c).is_none()
                && (c < 'Α' || ('α'..='ϵ').contains(&c) || c == 'ℓ')
        });
    let tag = match style.font {
        Some(Font::Monospace) => Tag::Code,
        Some(Font::Bold | Font::BoldItalic | Font::BoldSymbol) => Tag::Strong,
        Some(Font::Italic) if !is_variable => Tag::Emphasis,
        None | Some(Font::Italic) if is_variable => Tag::Variable,
        _ => return (class, text(&signs)),
    };
    (class, vec![Node::Element(tag, text(&signs))])
}

fn in_alphabet(letter: char, font: Option<Font>) -> char {
    let Some(&(_, first, elsewhere)) = ALPHABETS
        .iter()
        .find(|alphabet| Some(alphabet.0) == font && letter.is_ascii_alphabetic())
    else {
        return letter;
    };
    let rank = u32::from(letter as u8 & 31) - 1 + if letter.is_ascii_lowercase() { 26 } else { 0 };
    let exception = elsewhere
        .split_once(letter)
        .and_then(|(_, rest)| rest.chars().next());
    exception.or(char::from_u32(first + rank)).unwrap_or(letter)
}
