//! The tree of subwords: each word stands under the word that lacks its last letter, and is marked as a subword of
//! u, of v, of both or of neither.
//!
//! This file chooses the nodes and marks them, and `draw_tree` draws them. A tree that fits is drawn whole, so
//! typing changes its marks and moves nothing. Any other keeps the path to the distinguisher and that path's siblings.

use piecewise_core::notation::spell;
use piecewise_core::{Alphabet, Letter};
use serde::{Deserialize, Serialize};

use super::draw_tree::Page;
use super::verdict::shortest_distinguisher;
use crate::figures::drawing::Drawing;
use crate::query::excerpt::around;
use crate::query::{Failure, Job, Query};

/// The most rows under the root.
const MOST_ROWS: usize = 6;
/// The rows that a longer path keeps at its start. A gap takes one row, and the path's end the rest.
const FIRST_ROWS: usize = 2;
/// The longest word that can be picked. This bounds the size of an answer.
const LONGEST_PICKED: usize = 1000;

/// Asks for the tree of subwords, with the lengths up to k set apart. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SubwordTreeQuery {
    pub k: u32,
    pub width: TreeWidth,
    /// The nodes are drawn without marks, so that students can guess them.
    pub is_blank: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum TreeWidth {
    /// It is to fit a phone.
    Narrow,
    Wide,
    /// Narrow if the whole tree fits that, and flat otherwise, so that a slide can enlarge it most.
    Least,
}

#[derive(Serialize, Deserialize)]
pub struct SubwordTree {
    pub drawing: Drawing,
    /// The word of each of the drawing's targets, spelt for the field t.
    pub texts: Vec<String>,
    /// Every word up to the last row's length is drawn.
    pub is_whole: bool,
    pub has_distinguisher: bool,
}

/// The nodes that are drawn. The first row has the root alone.
pub(super) struct Tree {
    pub rows: Vec<Row>,
    pub is_whole: bool,
    pub has_distinguisher: bool,
    pub is_blank: bool,
}

/// Words of one length, in alphabetical order.
pub(super) struct Row {
    pub length: usize,
    pub nodes: Vec<Node>,
}

pub(super) struct Node {
    /// Its word, or the end of one that is too long to be picked.
    pub letters: Vec<Letter>,
    /// The index in the row above of its parent, or of its ancestor if rows are left out.
    pub parent: usize,
    /// For u and for v, the cut at which its leftmost occurrence ends, or `None` if it does not occur.
    ends: [Option<usize>; 2],
    /// It is a prefix of the path that the tree keeps.
    pub is_on_path: bool,
}

impl Node {
    /// Whether it is a subword of u, and of v.
    pub fn owners(&self) -> [bool; 2] {
        self.ends.map(|end| end.is_some())
    }
}

impl Row {
    pub fn can_be_picked(&self) -> bool {
        (1..=LONGEST_PICKED).contains(&self.length)
    }
}

/// Where the leftmost occurrences end when `letter` is appended.
fn advance(words: [&[Letter]; 2], ends: [Option<usize>; 2], letter: Letter) -> [Option<usize>; 2] {
    [0, 1].map(|side| {
        let from = ends[side]?;
        Some(
            from + 1
                + words[side][from..]
                    .iter()
                    .position(|&other| other == letter)?,
        )
    })
}

fn root() -> Row {
    let node = Node {
        letters: Vec::new(),
        parent: 0,
        ends: [Some(0); 2],
        is_on_path: true,
    };
    Row {
        length: 0,
        nodes: vec![node],
    }
}

/// The rows of all words of up to `depth` letters.
fn whole_rows(words: [&[Letter]; 2], size: usize, path: &[Letter], depth: usize) -> Vec<Row> {
    let mut rows = vec![root()];
    for length in 1..=depth {
        let mut nodes = Vec::new();
        for (parent, above) in rows[length - 1].nodes.iter().enumerate() {
            for letter in (0..size).map(|letter| letter as Letter) {
                let letters = [&above.letters[..], &[letter]].concat();
                let is_on_path = path.starts_with(&letters);
                nodes.push(Node {
                    letters,
                    parent,
                    ends: advance(words, above.ends, letter),
                    is_on_path,
                });
            }
        }
        rows.push(Row { length, nodes });
    }
    rows
}

/// The rows of the prefixes of `path`, each among its siblings, in at most `columns` columns.
fn path_rows(words: [&[Letter]; 2], size: usize, path: &[Letter], columns: usize) -> Vec<Row> {
    let mut rows = vec![root()];
    let (mut ends, mut parent) = ([Some(0); 2], 0);
    let last_rows = MOST_ROWS - FIRST_ROWS - 1;
    for (index, &next) in path.iter().enumerate() {
        if path.len() <= MOST_ROWS || index < FIRST_ROWS || index + last_rows >= path.len() {
            let start = &path[(index + 1).saturating_sub(LONGEST_PICKED)..index];
            let siblings = around(next.into(), columns, size);
            let node = |letter: Letter| Node {
                letters: [start, &[letter]].concat(),
                parent,
                ends: advance(words, ends, letter),
                is_on_path: letter == next,
            };
            let nodes = siblings
                .clone()
                .map(|letter| node(letter as Letter))
                .collect();
            rows.push(Row {
                length: index + 1,
                nodes,
            });
            parent = usize::from(next) - siblings.start;
        }
        ends = advance(words, ends, next);
    }
    rows
}

impl Tree {
    /// The tree reaches the distinguisher, and goes on towards length k as far as it fits. Equal words have none, so
    /// their path is their first k letters.
    pub fn new(
        alphabet: &Alphabet,
        words: [&[Letter]; 2],
        found: Option<&[Letter]>,
        k: usize,
        page: Page,
    ) -> Self {
        let [u, v] = words;
        let wanted = k.min(u.len().max(v.len())).max(1);
        let path = found.unwrap_or(&u[..wanted.min(u.len())]);
        let least = found.map_or(wanted.min(2), <[Letter]>::len);
        let depth =
            (least..=wanted.max(least).min(MOST_ROWS)).rfind(|&depth| page.fits(alphabet, depth));
        let rows = match depth {
            Some(depth) => whole_rows(words, alphabet.len(), path, depth),
            None => path_rows(words, alphabet.len(), path, page.columns()),
        };
        Self {
            rows,
            is_whole: depth.is_some(),
            has_distinguisher: found.is_some(),
            is_blank: false,
        }
    }
}

impl Query for SubwordTreeQuery {
    type Answer = SubwordTree;

    fn answer(&self, job: &mut Job) -> Result<SubwordTree, Failure> {
        let joint = job.joint()?;
        let (alphabet, words @ [u, v]) = (&joint.alphabet, joint.all());
        job.afford((u.len() + v.len()).saturating_mul(1 + alphabet.len() / 4))?;
        let found = shortest_distinguisher(job)?;
        let (k, mut page) = (self.k as usize, Page::new(self.width != TreeWidth::Wide));
        let mut tree = Tree::new(alphabet, words, found.as_deref(), k, page);
        if self.width == TreeWidth::Least && !(tree.is_whole && tree.rows.len() > k) {
            page = Page::flat();
            tree = Tree::new(alphabet, words, found.as_deref(), k, page);
        }
        if self.is_blank {
            // The path of a large tree would give the distinguisher away.
            if !tree.is_whole {
                tree = Tree::new(alphabet, words, None, k, page);
            }
            (tree.has_distinguisher, tree.is_blank) = (false, true);
        }
        let picked = tree
            .rows
            .iter()
            .filter(|row| row.can_be_picked())
            .flat_map(|row| &row.nodes);
        Ok(SubwordTree {
            drawing: page.draw(&tree, alphabet, k),
            texts: picked
                .map(|node| spell(alphabet, &node.letters, job.shared_options()))
                .collect(),
            is_whole: tree.is_whole,
            has_distinguisher: tree.has_distinguisher,
        })
    }
}
