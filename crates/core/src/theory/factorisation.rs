//! The factorisation of Lemma 2.1.2: u = u₁…uₖ with α(u₁) ⊇ … ⊇ α(uₖ) ⊇ α(v), for the largest k. Factors are cut
//! off from the right, each as short as can be, in O((|u| + |v|)·log |A|).

use std::collections::BTreeSet;

use crate::Letter;

/// The cuts between the factors, from the end of `u` backwards. What lies before the last cut belongs to u₁.
pub fn shrinking_factorisation(u: &[Letter], v: &[Letter]) -> Vec<usize> {
    let mut needed: BTreeSet<Letter> = v.iter().copied().collect();
    let (mut cuts, mut missing) = (vec![u.len()], needed.clone());
    for (index, letter) in u.iter().enumerate().rev() {
        needed.insert(*letter);
        missing.remove(letter);
        if missing.is_empty() {
            cuts.push(index);
            missing = needed.clone();
        }
    }
    cuts
}
