//! Draws the tree of subwords, with its root at the top and each row spread evenly over the width.
//!
//! No mark relies on colour: a word that just one of u and v has is bold and carries that one's name, and a word that
//! neither has is dashed.

use piecewise_core::Alphabet;

use super::tree::{Node, Row, Tree};
use crate::figures::drawing::{
    Anchor, Area, CHARACTER, Colour, Drawing, Fill, Pen, Point, Span, Target, text_width,
};
use crate::query::excerpt::{abridged, shown};
use piecewise_input::display::{clip, visible};

const NODE_HEIGHT: f64 = 24.0;
/// How much wider a node is than its word, and the least space between two nodes.
const PADDING: f64 = 10.0;
const SPACE: f64 = 4.0;
/// The room for the lengths at the left, if they have one digit.
const MARGIN: f64 = 22.0;
const SMALL_TEXT: f64 = 14.0;
/// The heights of the key's middle and of the root's.
const KEY_Y: f64 = 20.0;
const ROOT_Y: f64 = 62.0;

/// Whether a word is in u and in v, and how to say so.
const MARKS: [([bool; 2], &str); 4] = [
    ([true, true], "in both"),
    ([true, false], "only in u"),
    ([false, true], "only in v"),
    ([false, false], "in neither"),
];

/// The room that a tree has.
#[derive(Clone, Copy)]
pub(super) struct Page {
    width: f64,
    /// The height from the root to the last row. It does not depend on the tree, so that nothing under it moves.
    depth: f64,
}

impl Page {
    pub fn new(is_narrow: bool) -> Self {
        match is_narrow {
            true => Self {
                width: 350.0,
                depth: 200.0,
            },
            false => Self {
                width: 790.0,
                depth: 330.0,
            },
        }
    }

    /// Wide and low, to stand under the text of a slide.
    pub fn flat() -> Self {
        Self {
            depth: 210.0,
            ..Self::new(false)
        }
    }

    /// Whether all words of `length` letters fit in a row.
    pub fn fits(self, alphabet: &Alphabet, length: usize) -> bool {
        let slot = (self.width - MARGIN) / (alphabet.len() as f64).powi(length as i32);
        let fits = |letter: usize| {
            let widest = Span::word(&shown(alphabet, &vec![letter as _; length]));
            node_width(&widest) + SPACE <= slot
        };
        (0..alphabet.len()).all(fits)
    }

    /// The most nodes in a row of a tree that is not whole.
    pub fn columns(self) -> usize {
        (self.width / 85.0) as usize
    }

    pub fn draw(self, tree: &Tree, alphabet: &Alphabet, k: usize) -> Drawing {
        let heights = self.heights(&tree.rows);
        let deepest = tree.rows.last().map_or(0, |row| row.length);
        let left = MARGIN + CHARACTER * f64::from(deepest.max(1).ilog10());
        let slot = |row: &Row| (self.width - left) / row.nodes.len() as f64;
        let centre = |row: usize, index: usize| {
            [
                left + (index as f64 + 0.5) * slot(&tree.rows[row]),
                heights[row],
            ]
        };

        let mut drawing = Drawing {
            size: [self.width, ROOT_Y + self.depth + NODE_HEIGHT],
            description: description(tree, alphabet),
            ..Drawing::default()
        };
        if !tree.is_blank {
            self.draw_key(&mut drawing);
        }
        self.draw_lengths(&mut drawing, &tree.rows, &heights, k);
        // The names come last because their number varies, and the page redraws every shape whose index changes.
        let mut names = Vec::new();
        for (level, row) in tree.rows.iter().enumerate() {
            for (index, node) in row.nodes.iter().enumerate() {
                // A blank node is drawn plainly, as one in both words is.
                let owners = if tree.is_blank {
                    [true; 2]
                } else {
                    node.owners()
                };
                let is_highlighted = tree.has_distinguisher && node.is_on_path;
                let label = label(alphabet, row, node, slot(row));
                let area = Area::rounded(centre(level, index), [node_width(&label), NODE_HEIGHT]);
                if let Some(above) = level.checked_sub(1) {
                    let (points, pen) = (
                        edge(centre(above, node.parent), area.centre),
                        edge_pen(owners, is_highlighted),
                    );
                    if tree.rows[above].length + 1 == row.length {
                        drawing.curve(points, pen);
                    } else if node.is_on_path {
                        drawing.curve(points, pen.dashed(true));
                    }
                }
                let (pen, ink) = style(owners);
                let is_distinguisher = is_highlighted && owners != [true; 2];
                drawing.frame(
                    area,
                    pen,
                    if is_distinguisher {
                        Fill::Highlight
                    } else {
                        Fill::Paper
                    },
                );
                drawing.label(area.centre, vec![label], ink);
                names.push((area, owners));
                if row.can_be_picked() {
                    let size = [area.size[0] + SPACE, NODE_HEIGHT + 2.0 * SPACE];
                    drawing.targets.push(Target {
                        area: Area::rounded(area.centre, size),
                        label: format!(
                            "{}: {}",
                            spoken_word(alphabet, row, node),
                            mark(node.owners())
                        ),
                    });
                }
            }
        }
        for (area, owners) in names {
            draw_owner(&mut drawing, area, owners);
        }
        drawing
    }

    /// The middle of each row. Lengths that are left out take the room of one.
    fn heights(self, rows: &[Row]) -> Vec<f64> {
        let mut places = vec![0];
        for pair in rows.windows(2) {
            places.push(places[places.len() - 1] + (pair[1].length - pair[0].length).min(2));
        }
        let pitch = self.depth / places[places.len() - 1].max(1) as f64;
        places
            .into_iter()
            .map(|place| ROOT_Y + pitch * place as f64)
            .collect()
    }

    fn draw_key(self, drawing: &mut Drawing) {
        let pitch = (self.width / 4.0).min(115.0);
        for (index, (owners, meaning)) in MARKS.into_iter().enumerate() {
            let x = self.width / 2.0 + (index as f64 - 2.0) * pitch;
            let area = Area::rounded([x + 12.0, KEY_Y], [20.0, 14.0]);
            drawing.frame(area, style(owners).0, Fill::Paper);
            draw_owner(drawing, area, owners);
            let spans = match owner(owners) {
                Some(name) => vec![Span::prose("only in "), Span::Variable(name)],
                None => vec![Span::prose(meaning)],
            };
            drawing.text(
                [x + 27.0, KEY_Y],
                spans,
                Colour::Ink,
                Anchor::Start,
                SMALL_TEXT,
            );
        }
    }

    /// A frame round the rows that ∼ₖ looks at, and each row's length.
    fn draw_lengths(self, drawing: &mut Drawing, rows: &[Row], heights: &[f64], k: usize) {
        let last = rows.partition_point(|row| row.length <= k) - 1;
        let top = ROOT_Y - NODE_HEIGHT + SPACE;
        let bottom = match heights.get(last + 1) {
            Some(next) if rows[last].length < k => (heights[last] + next) / 2.0,
            Some(next) => heights[last] + ((next - heights[last]) / 2.0).min(NODE_HEIGHT),
            None => heights[last] + NODE_HEIGHT - SPACE,
        };
        let area = Area {
            centre: [self.width / 2.0, (top + bottom) / 2.0],
            size: [self.width - 2.0, bottom - top],
            radius: 8.0,
        };
        drawing.frame(area, Colour::Grey.pen(), Fill::Tint);
        let title = vec![Span::prose("up to length "), Span::Variable('k')];
        drawing.text(
            [self.width - 10.0, ROOT_Y],
            title,
            Colour::Ink,
            Anchor::End,
            SMALL_TEXT,
        );
        for (row, &y) in rows.iter().zip(heights) {
            let length = match row.length {
                0 => Span::prose("length 0"),
                length => Span::prose(length),
            };
            drawing.text(
                [7.0, y],
                vec![length],
                Colour::Grey,
                Anchor::Start,
                SMALL_TEXT,
            );
        }
    }
}

fn node_width(label: &Span) -> f64 {
    (text_width(std::slice::from_ref(label)) + PADDING).max(NODE_HEIGHT)
}

/// A node's word, or as much of its end as fits in `slot`, since siblings differ only there.
fn label(alphabet: &Alphabet, row: &Row, node: &Node, slot: f64) -> Span {
    let most = ((slot / CHARACTER) as usize).min(16);
    let ending = |count: usize| {
        let letters = shown(alphabet, &node.letters[node.letters.len() - count..]);
        if count < row.length {
            format!("…{letters}")
        } else {
            letters
        }
    };
    let least = row.length.min(1);
    let endings = (least..=node.letters.len().min(most)).rev().map(ending);
    // The last letter alone may be too wide. It then loses its own end, a character at a time.
    let clipped = (1..most)
        .rev()
        .map(|characters| clip(&ending(least), characters));
    (endings.chain(clipped).map(|text| Span::word(&text)))
        .find(|label| node_width(label) + SPACE <= slot)
        .unwrap_or(Span::prose('…'))
}

/// From under one node to the top of another.
fn edge([from_x, from_y]: Point, [to_x, to_y]: Point) -> Vec<Point> {
    let (top, bottom) = (from_y + NODE_HEIGHT / 2.0, to_y - NODE_HEIGHT / 2.0);
    let middle = (top + bottom) / 2.0;
    vec![
        [from_x, top],
        [from_x, middle],
        [to_x, middle],
        [to_x, bottom],
    ]
}

fn edge_pen(owners: [bool; 2], is_highlighted: bool) -> Pen {
    match is_highlighted {
        true => Colour::Ink.bold(),
        false => Colour::Grey.pen().dashed(owners == [false; 2]),
    }
}

/// A node's outline, and the colour of its word.
fn style(owners: [bool; 2]) -> (Pen, Colour) {
    match owners {
        [true, true] => (Colour::Ink.pen(), Colour::Ink),
        [false, false] => (Colour::Grey.pen().dashed(true), Colour::Grey),
        _ => (Colour::Alert.bold(), Colour::Ink),
    }
}

/// The name of the word that has a subword, if just one has.
fn owner(owners: [bool; 2]) -> Option<char> {
    match owners {
        [true, false] => Some('u'),
        [false, true] => Some('v'),
        _ => None,
    }
}

/// Writes that name over the node: u to the left of the edge that comes in, and v to its right.
fn draw_owner(drawing: &mut Drawing, area: Area, owners: [bool; 2]) {
    if let Some(name) = owner(owners) {
        let at = [
            area.centre[0] + if name == 'u' { -9.0 } else { 9.0 },
            area.corner()[1] - 8.0,
        ];
        drawing.label(at, vec![Span::Variable(name)], Colour::Alert);
    }
}

fn mark(owners: [bool; 2]) -> &'static str {
    MARKS
        .iter()
        .find(|mark| mark.0 == owners)
        .map_or("", |mark| mark.1)
}

fn spoken_word(alphabet: &Alphabet, row: &Row, node: &Node) -> String {
    match node.letters.len() {
        0 => "ε".into(),
        kept if kept < row.length => {
            format!("…{}", visible(&shown(alphabet, &node.letters[kept - 10..])))
        }
        _ => visible(&abridged(alphabet, &node.letters)),
    }
}

fn description(tree: &Tree, alphabet: &Alphabet) -> String {
    if tree.is_blank {
        return "The tree of subwords, with no word marked yet.".into();
    }
    let mut text = String::from(if tree.is_whole {
        "The tree of subwords."
    } else {
        "A part of the tree of subwords."
    });
    for row in &tree.rows[1..] {
        let list = |&(owners, meaning): &([bool; 2], &str)| {
            let nodes = row.nodes.iter().filter(|node| node.owners() == owners);
            let words: Vec<String> = nodes.map(|node| spoken_word(alphabet, row, node)).collect();
            (!words.is_empty()).then(|| format!("{} {meaning}", words.join(", ")))
        };
        let lists: Vec<String> = MARKS.iter().filter_map(list).collect();
        text += &format!(" Length {}: {}.", row.length, lists.join("; "));
    }
    text
}
