//! All that matters of a prefix for the complexity of its continuations.
//!
//! A letter slipped in earlier is a *threat*: a vector x such that its r + ℓ, for any continuation
//! v, is the least of x[b] + ℓ(b, v). Reading c sets x[c] to 1 + min x. Only the threats that no
//! other one dominates are kept, and those at the end of the prefix are given by its r-column.

pub const MAX_LETTERS: usize = 8;

/// A number for each letter, most recently read first, so that renamings look alike.
pub type Vector = [u8; MAX_LETTERS];

/// The r-column, and then the threats in sorted order.
pub type Summary = Box<[Vector]>;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub letters: usize,
    /// The bound on h. No sum may reach it, so it also stands for ∞.
    pub bound: u8,
}

impl Rules {
    pub fn start(self) -> Summary {
        Box::new([[0; MAX_LETTERS]])
    }

    /// How many letters are worth trying: those read so far, and one of the others.
    pub fn choices(self, summary: &[Vector]) -> usize {
        self.letters
            .min(1 + summary[0].iter().filter(|&&r| r > 0).count())
    }

    /// Reads the letter that is `rank` places from the most recent into `next`, unless that makes
    /// the word too complex.
    pub fn step(self, summary: &[Vector], rank: usize, next: &mut Vec<Vector>) -> Option<()> {
        let (old, letters) = (summary[0], self.letters);
        let cap = Some(old[rank] + 1).filter(|&cap| cap < self.bound)?;
        let mut r = old.map(|entry| entry.min(cap));
        r[rank] = cap;

        next.clear();
        let covers = |x: &Vector, y: &Vector| x.iter().zip(y).all(|(x, y)| x >= y);
        let mut offer = |threat: Vector| {
            if threat.iter().zip(&r).take(letters).all(|(x, r)| x > r)
                && !next.iter().any(|kept| covers(kept, &threat))
            {
                next.retain(|kept| !covers(&threat, kept));
                next.push(threat);
            }
        };
        let least = |threat: &Vector| threat[..letters].iter().copied().min().unwrap_or(0);
        for &(mut threat) in &summary[1..] {
            threat[rank] = least(&threat) + 1;
            (least(&threat) < self.bound).then(|| offer(threat))?;
        }
        // A threat outlives the end of the prefix only where its letter's r falls.
        for letter in (0..letters).filter(|&letter| old[letter] > cap) {
            let mut threat = [self.bound; MAX_LETTERS];
            (threat[letter], threat[rank]) = (old[letter], old[letter] + 1);
            offer(threat);
        }

        next.insert(0, r);
        next.iter_mut()
            .for_each(|vector| vector[..=rank].rotate_right(1));
        next[1..].sort_unstable();
        Some(())
    }
}
