//! One column of a side-distance table, updated by (R4) in constant amortised time.
//!
//! A letter seen more recently never has a smaller entry. So with the letters in a move-to-front
//! list, the entries that (R4) caps are the first of the list, and the rest need no visit.

use num_traits::{One, Zero};

use crate::Letter;

/// The neighbours of a letter in the circular list.
#[derive(Clone, Copy)]
struct Link {
    newer: Letter,
    older: Letter,
}

#[derive(Clone)]
pub struct Column<V = u32> {
    pub values: Vec<V>,
    links: Vec<Link>,
    newest: Letter,
}

impl<V: Clone + Ord + Zero + One> Column<V> {
    /// The column of the empty word.
    pub fn new(size: usize) -> Self {
        let link = |a: usize| Link {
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

    /// Reads a letter, and calls `fell(other, old, new)` for each other entry that this lowers.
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
        let Link { newer, older } = links[usize::from(letter)];
        links[usize::from(newer)].older = older;
        links[usize::from(older)].newer = newer;
        let oldest = links[usize::from(front)].newer;
        links[usize::from(letter)] = Link {
            newer: oldest,
            older: front,
        };
        links[usize::from(front)].newer = letter;
        links[usize::from(oldest)].older = letter;
    }
}
