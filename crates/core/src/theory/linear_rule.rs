//! Finds whether a sequence of numbers ends up linear, apart from a periodic term. It makes one pass for each period
//! that it tries. A rule is only observed on the given values, and is not proved.

const LONGEST_PERIOD: usize = 60;

/// From the index `start` on, the values rise by `rise` with every `period` steps.
pub struct LinearRule {
    /// The index of the first value that follows the rule.
    pub start: usize,
    /// At least 1.
    pub period: usize,
    /// Negative if the values fall.
    pub rise: i128,
}

impl LinearRule {
    /// The rule with the least period that holds on at least half the values, three periods, and five values.
    pub fn fit(values: &[i128]) -> Option<Self> {
        (1..=LONGEST_PERIOD.min(values.len() / 3)).find_map(|period| {
            let rise_at = |index: usize| values[index + period] - values[index];
            let rise = rise_at(values.len() - 1 - period);
            let start = (0..values.len() - period)
                .rfind(|&index| rise_at(index) != rise)
                .map_or(0, |index| index + 1);
            let needed = values.len().div_ceil(2).max(3 * period).max(5);
            (values.len() - start >= needed).then_some(Self {
                start,
                period,
                rise,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_is_seen_only_where_the_values_keep_to_it() {
        let found = |values: &[i128]| {
            LinearRule::fit(values).map(|rule| (rule.start, rule.period, rule.rise))
        };
        assert_eq!(found(&[9, 2, 4, 6, 8, 10]), Some((1, 1, 2)));
        assert_eq!(found(&[1, 1, 2, 2, 3, 3]), Some((0, 2, 1)));
        for values in [
            &[1, 2, 3, 4][..],
            &[1, 4, 9, 16, 25, 36, 49],
            &[1, 2, 3, 4, 5, 6, 8],
            &[],
        ] {
            assert_eq!(found(values), None, "{values:?}");
        }
    }
}
