//! h and ρ of powers, against the same words written out.

use piecewise::BigUint;
use piecewise::theory::powers::{boundaries, measures};
use piecewise::theory::{LimitReached, Measure, Survey, l_table, r_table};

use crate::words::{self, for_seeds, parse};

#[test]
fn powers_agree_with_their_expansion() {
    for_seeds(4000, |rng| {
        let size = rng.u16(1..=6);
        let factor = |_| {
            let longest = [1, 3, 9, 25][rng.usize(..4)];
            let base: String = words::random(rng, size, longest)
                .iter()
                .map(|&a| char::from(b'a' + a as u8))
                .collect();
            format!(
                "({base})^{}",
                [rng.u8(..4), rng.u8(..15), rng.u8(..60)][rng.usize(..3)]
            )
        };
        let text: String = (0..4).map(factor).collect();
        let word = parse(&text);
        let letters = word.letters().unwrap();
        let (survey, found) = (Survey::new(&letters), measures(&word, usize::MAX).unwrap());
        let first = |measure| {
            survey
                .nth(measure, 0)
                .map(|place| (place.cut.into(), place.letter))
        };
        assert_eq!(
            (found.h, found.rho),
            (
                survey.value(Measure::H).into(),
                survey.value(Measure::Rho).into()
            ),
            "{text}"
        );
        assert_eq!(
            (Some(found.h_place), found.rho_place),
            (first(Measure::H), first(Measure::Rho)),
            "{text}"
        );

        let (r, l) = (r_table(&letters), l_table(&letters));
        let big = |column: &[u32]| {
            column
                .iter()
                .map(|&value| BigUint::from(value))
                .collect::<Vec<_>>()
        };
        for boundary in boundaries(&word, usize::MAX).unwrap() {
            let cut = usize::try_from(boundary.cut).unwrap();
            assert_eq!(
                (boundary.r, boundary.l),
                (big(r.column(cut)), big(l.column(cut))),
                "{text}"
            );
        }
    });
}

#[test]
fn exponents_of_a_thousand_digits_are_exact() {
    let n = BigUint::from(10u8).pow(999) + 7u8;
    let values = |pattern: &str, n: &BigUint| {
        let found = measures(&parse(&pattern.replace('N', &n.to_string())), 100_000).unwrap();
        (found.h, found.rho)
    };
    assert_eq!(values("a^N b^N c^N a^N", &n), (&n + 2u8, &n + 1u8));
    // Every two copies of aabbcc add the same, so small odd exponents fix the line.
    let [low, high] = [11u8, 13]
        .map(|n| Survey::new(words::letters(&format!("c(aabbcc)^{n} ba"))).value(Measure::H));
    assert_eq!(
        values("c(aabbcc)^N ba", &n).0,
        (&n - 11u8) / 2u8 * (high - low) + low
    );
    assert_eq!(measures(&parse("(abc)^999"), 10), Err(LimitReached));
}
