//! All that matters of a prefix for the complexity of its continuations. `search.rs` starts from
//! [`SearchSpace::start`], and extends a summary by one letter with [`SearchSpace::step`].
//!
//! A letter that is inserted at some cut of the prefix has an *insertion vector* x: after any continuation v, its
//! r + ℓ is the least of `x[b]` + ℓ(b, v). Reading c sets `x[c]` to 1 + min x. A vector that is nowhere larger than
//! another never gives the largest sum, so it is dropped. The insertions at the last cut are given by the r-column.
//! See `docs/longest.md`, "Insertion vectors".

pub const MAX_SEARCH_ALPHABET: usize = 8;

/// A number for each letter, most recently read first, so that renamings look alike.
pub type ByRecency = [u8; MAX_SEARCH_ALPHABET];

/// The r-column, and then the insertion vectors in sorted order, so that equal sets compare equal.
pub type PrefixSummary = Box<[ByRecency]>;

/// The words that are searched: those on so many letters whose h is within a bound.
#[derive(Clone, Copy, Debug)]
pub struct SearchSpace {
    pub letters: usize,
    /// The bound on h. No sum may reach it, so it also stands for ∞.
    pub bound: u8,
}

impl SearchSpace {
    /// The summary of the empty word.
    pub fn start(self) -> PrefixSummary {
        Box::new([[0; MAX_SEARCH_ALPHABET]])
    }

    /// How many letters are worth trying: those read so far, which have r > 0, and one of the others.
    pub fn choices(self, summary: &[ByRecency]) -> usize {
        self.letters
            .min(1 + summary[0].iter().filter(|&&r| r > 0).count())
    }

    /// Reads the letter that is `rank` places from the most recent into `next`, unless that makes
    /// the word too complex.
    pub fn step(self, summary: &[ByRecency], rank: usize, next: &mut Vec<ByRecency>) -> Option<()> {
        let (old, letters) = (summary[0], self.letters);
        let cap = Some(old[rank] + 1).filter(|&cap| cap < self.bound)?;
        // (R4).
        let mut r = old.map(|entry| entry.min(cap));
        r[rank] = cap;

        next.clear();
        let covers = |x: &ByRecency, y: &ByRecency| x.iter().zip(y).all(|(x, y)| x >= y);
        let mut offer = |insertion: ByRecency| {
            // If x[b] ≤ r[b] for some b, inserting b at the last cut does at least as well as x.
            if insertion.iter().zip(&r).take(letters).all(|(x, r)| x > r)
                && !next.iter().any(|kept| covers(kept, &insertion))
            {
                next.retain(|kept| !covers(&insertion, kept));
                next.push(insertion);
            }
        };
        let least = |insertion: &ByRecency| insertion[..letters].iter().copied().min().unwrap_or(0);
        // min x is the sum if the word ends here, and h is 1 + the largest sum.
        for &(mut insertion) in &summary[1..] {
            insertion[rank] = least(&insertion) + 1;
            (least(&insertion) < self.bound).then(|| offer(insertion))?;
        }
        // The insertions at the cut before this letter. The new r-column covers those whose r did not fall.
        for letter in (0..letters).filter(|&letter| old[letter] > cap) {
            let mut insertion = [self.bound; MAX_SEARCH_ALPHABET];
            (insertion[letter], insertion[rank]) = (old[letter], old[letter] + 1);
            offer(insertion);
        }

        next.insert(0, r);
        next.iter_mut()
            .for_each(|vector| vector[..=rank].rotate_right(1));
        next[1..].sort_unstable();
        Some(())
    }
}
