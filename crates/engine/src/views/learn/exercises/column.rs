//! The exercise of filling in a column of the r-table by the rule (R4).

use super::{BlankKind, Exercise, Level, Marking, Names, Sentence, Task, Value, draw_word};
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::theory::{self, Table};

pub struct ColumnTask {
    /// The exercise asks for the last column of this word's table.
    word: Vec<Letter>,
    table: Table,
    /// How many columns before that one are empty too.
    empty_columns: usize,
    names: Names,
}

impl ColumnTask {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        let (size, length, empty_columns) = [(2, 6, 0), (3, 8, 1), (4, 10, 3)][level as usize];
        loop {
            let word = draw_word(random, size, length);
            let table = theory::r_table(&word);
            // A column in which nothing is capped would test half of the rule.
            if table
                .column(length - 1)
                .iter()
                .zip(table.column(length))
                .any(|(before, after)| after < before)
            {
                return Self {
                    word,
                    table,
                    empty_columns,
                    names: Names::capitals(size),
                };
            }
        }
    }

    pub fn on(word: Vec<Letter>, names: Names) -> Result<Self, String> {
        if word.is_empty() {
            return Err("the empty word has no column to fill in.".into());
        }
        Ok(Self {
            table: theory::r_table(&word),
            word,
            empty_columns: 0,
            names,
        })
    }

    fn wanted(&self) -> &[u32] {
        self.table.column(self.word.len())
    }

    fn term(&self, letter: usize) -> Sentence {
        sentence!(
            "$r({}, {})$ =",
            Value::count(self.word.len()),
            self.names.spell(&[letter as Letter])
        )
    }

    /// Why `typed` is not the entry of `letter`.
    fn fault(&self, letter: usize, typed: u32) -> Sentence {
        let (last, read) = (self.word.len() - 1, self.word[self.word.len() - 1]);
        let (before, cap) = (
            self.table.column(last)[letter],
            self.wanted()[usize::from(read)],
        );
        let (row, cut) = (self.names.spell(&[letter as Letter]), Value::count(last));
        if letter == usize::from(read) {
            sentence!(
                "Row {}: this is the letter just read, so its entry at cut {}, which \
                 is {}, gains 1.",
                row,
                cut,
                before
            )
        } else if typed > cap {
            sentence!(
                "Row {}: no entry may pass that of {}, the letter just read, which is {}.",
                row,
                self.names.spell(&[read]),
                cap
            )
        } else if typed > before {
            sentence!(
                "Row {}: only the letter just read can rise. This entry was {} at cut {}.",
                row,
                before,
                cut
            )
        } else {
            sentence!(
                "Row {}: that is too small. Take the less of {}, its entry at cut {}, \
                 and the cap {}.",
                row,
                before,
                cut,
                cap
            )
        }
    }
}

impl Task for ColumnTask {
    fn pose(&self) -> Exercise {
        let (length, letters) = (self.word.len(), 0..self.wanted().len());
        let cell = |letter: usize, cut: usize| match cut {
            _ if cut == length => Value::plain("?"),
            _ if cut + self.empty_columns >= length => Value::Box,
            _ => self.table.column(cut)[letter].into(),
        };
        let row = |letter: usize| {
            (
                sentence!("$r(i, {})$", self.names.spell(&[letter as Letter])),
                (0..=length).map(|cut| cell(letter, cut)).collect(),
            )
        };
        let head = [
            (
                sentence!("cut $i$"),
                (0..=length).map(Value::count).collect(),
            ),
            (
                sentence!("just read"),
                [Value::plain("")]
                    .into_iter()
                    .chain(self.word.chunks(1).map(|letter| self.names.spell(letter)))
                    .collect(),
            ),
        ];
        Exercise {
            title: "Fill in a column".into(),
            question: sentence!(
                match self.empty_columns {
                    0 => "This is the $r$-table of $u = {}$. Find its last column.",
                    _ =>
                        "This is the $r$-table of $u = {}$. Find its last column. The \
                         boxes are for your working.",
                },
                self.names.spell(&self.word)
            ),
            figure: head.into_iter().chain(letters.clone().map(row)).collect(),
            blanks: letters
                .map(|letter| BlankKind::Number.labelled(self.term(letter)))
                .collect(),
        }
    }

    fn solve(&self) -> Vec<String> {
        self.wanted().iter().map(u32::to_string).collect()
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let typed: Result<Vec<u32>, _> =
            answers.iter().map(|answer| answer.trim().parse()).collect();
        let typed = typed.map_err(|_| sentence!("Give a whole number for each letter."))?;
        let read = self.word[self.word.len() - 1];
        // The other entries depend on that of the letter just read, so it is looked at first.
        let mut rows = [usize::from(read)].into_iter().chain(0..typed.len());
        if let Some(letter) = rows.find(|&letter| typed[letter] != self.wanted()[letter]) {
            return Err(self.fault(letter, typed[letter]));
        }
        Ok(sentence!(
            "The column is {}. Reading {} raises its own entry to {}, and caps the others there.",
            Value::Plain(self.solve().join(", ")),
            self.names.spell(&[read]),
            self.wanted()[usize::from(read)],
        ))
    }
}
