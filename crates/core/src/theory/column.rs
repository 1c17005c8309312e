//! One column of a side-distance table, updated by (R4) in constant amortised time.
//!
//! A letter seen more recently never has a smaller entry. So with the letters in a move-to-front
//! list, the entries that (R4) caps are the first of the list, and the rest need no visit.
//!
//! Start with [`Column::new`], and read a word forwards for r or backwards for ℓ. An entry *falls* when (R4)
//! caps it. A column's sum rises by at most 1 a letter, so n letters cause at most n falls. See
//! `docs/algorithms.md`, "The survey".

use num_traits::{One, Zero};

use crate::Letter;

/// The neighbours of a letter in the circular list.
#[derive(Clone, Copy)]
struct Neighbours {
    newer: Letter,
    older: Letter,
}

/// A column of the r-table and one of the ℓ-table, not necessarily at the same cut.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SideColumns<C = Column> {
    pub r: C,
    pub l: C,
}

/// The side distance from the letters read so far to each letter of the alphabet.
#[derive(Clone)]
pub struct Column<V = u32> {
    /// The entries, by letter. They never rise along the list from `newest` to older letters, and whoever
    /// changes them directly must keep that so.
    pub values: Vec<V>,
    links: Vec<Neighbours>,
    newest: Letter,
}

impl<V: Clone + Ord + Zero + One> Column<V> {
    /// The column of the empty word.
    pub fn new(size: usize) -> Self {
        let link = |a: usize| Neighbours {
            newer: ((a + size - 1) % size) as Letter,
            older: ((a + 1) % size) as Letter,
        };
        Self {
            values: vec![V::zero(); size],
            links: (0..size).map(link).collect(),
            newest: 0,
        }
    }

    /// The column with these entries, which must be those of some word.
    pub fn with_values(values: Vec<V>) -> Self {
        let mut column = Self::new(values.len());
        let mut order: Vec<Letter> = (0..values.len()).map(|letter| letter as Letter).collect();
        // The order among equal entries makes no difference.
        order.sort_unstable_by_key(|&letter| &values[usize::from(letter)]);
        order
            .into_iter()
            .for_each(|letter| column.move_to_front(letter));
        Self { values, ..column }
    }

    /// (R4): reads a letter, and calls `fell(other, old, new)` for each other entry that this lowers.
    #[inline(always)]
    pub fn read(&mut self, letter: Letter, mut fell: impl FnMut(Letter, V, &V)) {
        let cap = self.values[usize::from(letter)].clone() + V::one();
        // The walk ends at `letter` at the latest, whose entry is below the cap.
        let mut other = self.newest;
        while self.values[usize::from(other)] > cap {
            fell(
                other,
                std::mem::replace(&mut self.values[usize::from(other)], cap.clone()),
                &cap,
            );
            other = self.links[usize::from(other)].older;
        }
        self.values[usize::from(letter)] = cap;
        self.move_to_front(letter);
    }

    pub fn read_all<'a>(&mut self, letters: impl IntoIterator<Item = &'a Letter>) {
        for &letter in letters {
            self.read(letter, |_, _, _| {});
        }
    }

    #[inline(always)]
    fn move_to_front(&mut self, letter: Letter) {
        let front = std::mem::replace(&mut self.newest, letter);
        if front == letter {
            return;
        }
        let links = &mut self.links[..];
        let Neighbours { newer, older } = links[usize::from(letter)];
        links[usize::from(newer)].older = older;
        links[usize::from(older)].newer = newer;
        let oldest = links[usize::from(front)].newer;
        links[usize::from(letter)] = Neighbours {
            newer: oldest,
            older: front,
        };
        links[usize::from(front)].newer = letter;
        links[usize::from(oldest)].older = letter;
    }
}
