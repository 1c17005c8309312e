//! A word's walk through the classes of ∼ₖ.
//!
//! A letter goes round a loop exactly when its r is at least k. So the r-vector gives the walk on any alphabet, and
//! only the classes that are drawn need their normal forms.

use piecewise_core::theory::{Stack, h, normal_form, r_vector};
use piecewise_core::{Alphabet, Letter};
use serde::{Deserialize, Serialize};

use super::map::{
    ClassMap, Path, WholeMapQuery, class_name, edges_from, legible_classes, state_size,
};
use super::members::first_members;
use crate::figures::diagram::{Diagram, Spacing};
use crate::figures::drawing::{Area, Point};
use crate::query::excerpt::{abridged, around, name};
use crate::query::{Failure, Job, Query};
use crate::screen::keys::checksum;
use piecewise_core::internal::ClassAutomaton;

/// The most classes of the path in a map of it, and the most neighbours of each.
const PATH_CLASSES: usize = 5;
const NEIGHBOURS: usize = 2;
/// In pixels: the room for an arrow along the path, and the heights of the neighbours.
const ARROW_ROOM: f64 = 40.0;
const NEIGHBOUR_ROWS: [f64; NEIGHBOURS] = [78.0, -96.0];
const MEMBERS: usize = 6;

/// Asks for the walk of the one input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct WalkQuery {
    pub k: u32,
    /// How many letters have been read. A larger number means all.
    pub read: usize,
    /// The class of the map whose members are wanted, if it is not the one that the walk has reached.
    pub picked: Option<Picked>,
}

/// A class of the map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picked {
    /// By one of [`Walk::names`].
    Named(String),
    /// By its place in the picture, as the links of earlier releases have it.
    Place(usize),
}

/// A class's normal form. One that is too long to show whole has a checksum for what is left out.
fn link_name(alphabet: &Alphabet, form: &[Letter]) -> String {
    let shown = abridged(alphabet, form);
    match shown.contains('…') {
        true => shown + &checksum(&mut form.iter().map(|&letter| letter.into())),
        false => shown,
    }
}

#[derive(Serialize, Deserialize)]
pub enum Map {
    /// All classes can be drawn: their number, and the query for their map.
    Whole(usize, WholeMapQuery),
    Near(ClassMap),
}

#[derive(Serialize, Deserialize)]
pub struct Walk {
    pub k: u32,
    pub length: usize,
    pub read: usize,
    /// The last letter that was read, and its r.
    pub last: Option<(String, u32)>,
    pub map: Map,
    pub path: Path,
    /// What a link calls each class of the map.
    pub names: Vec<String>,
    pub picked: usize,
    /// The first members of the picked class, and whether it has more.
    pub members: (Vec<String>, bool),
}

cache_key!(ClassesKey(usize, u32) => Option<ClassAutomaton>);

impl Query for WalkQuery {
    type Answer = Walk;

    fn answer(&self, job: &mut Job) -> Result<Walk, Failure> {
        let (word, k) = (job.written()?, self.k);
        let (alphabet, letters) = (&word.alphabet, &word.letters[..]);
        job.afford(2 * letters.len() + PATH_CLASSES * alphabet.len())?;
        let (read, r) = (self.read.min(letters.len()), r_vector(letters));
        let classes = job.with_texts(Vec::new(), |job| {
            job.cached(ClassesKey(alphabet.len(), k), |_| {
                Ok(legible_classes(alphabet.len(), k))
            })
        })?;
        let (map, path, forms) = match &*classes {
            Some(classes) => {
                let letters_named =
                    (0..alphabet.len()).map(|letter| name(alphabet, letter as Letter));
                let query = WholeMapQuery {
                    letters: letters_named.collect(),
                    k,
                };
                let path = follow(&letters[..read], |class, a| {
                    classes.next[class][usize::from(a)]
                });
                (
                    Map::Whole(classes.forms.len(), query),
                    path,
                    classes.forms.clone(),
                )
            }
            None => map_of_path(job, alphabet, letters, &r, k, read)?,
        };
        let names: Vec<String> = forms.iter().map(|form| link_name(alphabet, form)).collect();
        let picked = self.picked.as_ref().and_then(|picked| match picked {
            Picked::Named(name) => names.iter().position(|other| other == name),
            Picked::Place(place) => Some(*place).filter(|&place| place < forms.len()),
        });
        let picked = picked.unwrap_or(path.here);
        let form = &forms[picked];
        let has_more = k < h(form);
        let found = first_members(form, alphabet.len(), k, MEMBERS);
        Ok(Walk {
            k,
            length: letters.len(),
            read,
            last: read
                .checked_sub(1)
                .map(|index| (name(alphabet, letters[index]), r[index])),
            map,
            path,
            names,
            picked,
            members: (
                found
                    .iter()
                    .map(|member| abridged(alphabet, member))
                    .collect(),
                has_more,
            ),
        })
    }
}

/// The path of some letters from the first class of a map.
fn follow(letters: &[Letter], next: impl Fn(usize, Letter) -> usize) -> Path {
    let mut path = Path::default();
    for &letter in letters {
        let arrow = [path.here, next(path.here, letter)];
        // The automaton has no cycle except loops, so a repeated arrow always follows itself directly.
        if path.taken.last() != Some(&arrow) {
            path.taken.push(arrow);
        }
        path.here = arrow[1];
    }
    path
}

/// The map of the path around the class that it has reached, with some neighbours, and the normal forms of its classes.
fn map_of_path(
    job: &Job,
    alphabet: &Alphabet,
    letters: &[Letter],
    r: &[u32],
    k: u32,
    read: usize,
) -> Result<(Map, Path, Vec<Vec<Letter>>), Failure> {
    // The cuts at which the walk enters a class.
    let entries: Vec<usize> = (0..=letters.len())
        .filter(|&cut| cut == 0 || r[cut - 1] < k)
        .collect();
    let entries = &entries[around(
        entries.partition_point(|&cut| cut <= read),
        PATH_CLASSES,
        entries.len(),
    )];
    let after = |form: &[Letter], letter: Letter| normal_form(&[form, &[letter]].concat(), k);
    let mut forms = vec![normal_form(&letters[..entries[0]], k)];
    job.afford(forms[0].len() * PATH_CLASSES * (2 + NEIGHBOURS))?;
    for (class, &cut) in entries[1..].iter().enumerate() {
        forms.push(after(&forms[class], letters[cut - 1]));
    }

    // Each class has a column and a height. A neighbour stands in the column after the class that leads to it.
    let mut places: Vec<(usize, f64)> = (0..forms.len()).map(|column| (column, 0.0)).collect();
    let mut next = vec![vec![None; alphabet.len()]; entries.len()];
    for (class, row) in next.iter_mut().enumerate() {
        let mut stack = Stack::new();
        forms[class]
            .iter()
            .for_each(|&letter| _ = stack.read(letter));
        let onward = entries.get(class + 1).map(|&cut| letters[cut - 1]);
        let mut heights = NEIGHBOUR_ROWS.into_iter();
        for (letter, target) in (0..=Letter::MAX).zip(row) {
            if stack.peek(letter) >= k || Some(letter) == onward {
                *target = Some(class + usize::from(Some(letter) == onward));
            } else if let Some(height) = heights.next() {
                let form = after(&forms[class], letter);
                if !forms.contains(&form) {
                    *target = Some(forms.len());
                    forms.push(form);
                    places.push((class + 1, height));
                }
            }
        }
    }

    let names: Vec<String> = forms
        .iter()
        .map(|form| class_name(alphabet.names(), form))
        .collect();
    let sizes: Vec<Point> = names
        .iter()
        .map(|name| state_size(name, Spacing::Wide))
        .collect();
    let width = |column: usize| {
        let in_column = places
            .iter()
            .zip(&sizes)
            .filter(|(place, _)| place.0 == column);
        in_column.map(|(_, size)| size[0]).fold(0.0, f64::max) + ARROW_ROOM
    };
    let area = |(&(column, y), &size): (&(usize, f64), &Point)| {
        Area::rounded(
            [(0..column).map(width).sum::<f64>() + width(column) / 2.0, y],
            size,
        )
    };
    let states: Vec<Area> = places.iter().zip(&sizes).map(area).collect();
    let edges = next
        .iter()
        .enumerate()
        .flat_map(|(class, row)| edges_from(class, row, alphabet.names()));
    let edges = edges.map(|edge| (edge, Vec::new())).collect();
    let map = ClassMap {
        diagram: Diagram::placed(states, edges, Spacing::Wide),
        names,
        is_tight: false,
        has_start: entries[0] == 0,
    };
    // Every letter up to `read` is a loop or leads to the path's next class, and the map has both kinds of arrow.
    let path = follow(&letters[entries[0]..read], |class, a| {
        next[class][usize::from(a)].unwrap_or(class)
    });
    Ok((Map::Near(map), path, forms))
}
