//! h from the two vectors alone, looking closer only where they leave room for a new maximum.
//!
//! At cut i no letter's r exceeds rᵢ + 1, and no letter's ℓ exceeds ℓᵢ₊₁ + 1. In most words that
//! rules out nearly every cut. Where it does not, the sieve gives up after a linear amount of work.

use crate::Letter;

/// Entries of the stack that are compared at once, with no branch to mispredict. On average a
/// letter passes two.
const GLANCE: usize = 6;

/// The stack algorithm of [`Stack`](crate::theory::Stack), cut down to its values.
struct Runner {
    /// Positions, above [`GLANCE`] zeros that are before every position.
    stack: Vec<u32>,
    last: Vec<u32>,
    height: usize,
    /// The stack never needs more room than this.
    most: usize,
}

impl Runner {
    fn new(length: usize, size: usize) -> Self {
        Self { stack: vec![0; GLANCE], last: vec![0; size], height: 0, most: GLANCE + length }
    }

    /// r of what was read, and `letter`.
    #[inline(always)]
    fn peek(&self, letter: Letter) -> usize {
        let previous = self.last[usize::from(letter)];
        if previous == 0 {
            return 0;
        }
        let mut height = self.height;
        loop {
            let top = &self.stack[height..height + GLANCE];
            let since = |depth: usize| usize::from(top[depth] >= previous);
            let passed = (since(0) + since(1)) + (since(2) + since(3)) + (since(4) + since(5));
            height -= passed;
            if passed < GLANCE {
                return height + 1;
            }
        }
    }

    #[inline(always)]
    fn read(&mut self, letter: Letter, position: u32) -> u32 {
        let value = self.peek(letter);
        match self.stack.get_mut(GLANCE + value) {
            Some(entry) => *entry = position,
            None => self.grow(position),
        }
        self.last[usize::from(letter)] = position;
        self.height = value + 1;
        value as u32
    }

    #[cold]
    fn grow(&mut self, position: u32) {
        if self.stack.len() == self.stack.capacity() {
            self.stack.reserve_exact(self.stack.len().min(self.most - self.stack.len()));
        }
        self.stack.push(position);
    }
}

fn l_vector(word: &[Letter], size: usize) -> Vec<u32> {
    let (mut runner, mut vector) = (Runner::new(word.len(), size), vec![0; word.len()]);
    let mut position = 0;
    for (&letter, l) in word.iter().zip(&mut vector).rev() {
        position += 1;
        *l = runner.read(letter, position);
    }
    vector
}

pub fn rho(word: &[Letter], size: usize) -> u32 {
    let l = l_vector(word, size);
    let mut runner = Runner::new(word.len(), size);
    let mut rho = 0;
    for (index, (&letter, &l)) in word.iter().zip(&l).enumerate() {
        rho = rho.max(runner.read(letter, index as u32 + 1) + l + 1);
    }
    rho
}

/// The largest r + ℓ in the tables, unless too many cuts come close to it.
pub fn largest_sum(word: &[Letter], size: usize) -> Option<u32> {
    let l = l_vector(word, size);
    let mut runner = Runner::new(word.len(), size);
    let (mut best, mut allowance) = (0, 2 * word.len() + 4096);
    for (index, (&letter, &own)) in word.iter().zip(&l).enumerate() {
        // The cut before this letter, where no r exceeds the stack's height.
        let ceiling = runner.height as u32;
        if ceiling + own + 1 > best {
            let mut least = own;
            for (&next, &value) in word[index..].iter().zip(&l[index..]) {
                least = least.min(value);
                if ceiling + least < best {
                    break;
                }
                // At a letter's first occurrence from here on, `least + 1` is its ℓ; later, no more.
                let r = runner.peek(next) as u32;
                best = best.max(r + least + 1);
                allowance = allowance.checked_sub(1 + (ceiling - r) as usize / GLANCE)?;
            }
        }
        runner.read(letter, index as u32 + 1);
    }
    Some(best)
}
