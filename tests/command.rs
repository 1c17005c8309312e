//! The `piecewise` command, run as a shell would run it.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use piecewise_engine::screen::U;
use piecewise_engine::state::link;
use piecewise_engine::views::View;
use serde_json::{Value, json};

fn start(arguments: &[&str], input: &[u8]) -> Child {
    let mut child = Command::new(env!("CARGO_BIN_EXE_piecewise"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    child
}

/// Whether it succeeded, its output and its errors.
fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (bool, String, String) {
    let output = start(arguments, input.as_ref()).wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.success(), out, err)
}

fn json_output(arguments: &[&str], input: &str) -> Value {
    let (succeeded, out, err) = run(&[arguments, &["--format", "json"]].concat(), input);
    assert!(succeeded, "{err}");
    serde_json::from_str(&out).unwrap()
}

#[test]
fn each_command_answers_people_first_and_without_colour_in_a_pipe() {
    for (arguments, start) in [
        (&["word", "ABRACADABRA"][..], "h = 4, ρ = 3, length 11\n"),
        (&["word", ""], "h = 1, ρ = 0"),
        (&["word", "a^1000000000000"], "h = 1000000000001"),
        (&["blocks", "A B^5 A B A B A B^7 A B^4"], "h = 13, ρ = 12"),
        (
            &["compare", "ABAB", "AABB"],
            "δ = 1\nA shortest distinguisher is BA, which only u has.",
        ),
        (&["language", "↑(ab) & !↑(ba)"], "h = 2, ρ = 1"),
        (&["language", "(ab)*"], "h = ∞"),
        (
            &["longest", "--letters", "3", "--h", "6"],
            "The maximum length is 26.",
        ),
        (&["--version"], "piecewise 0."),
        (&["completions", "bash"], "_piecewise"),
    ] {
        let (succeeded, out, err) = run(arguments, "");
        assert!(
            succeeded && out.starts_with(start) && err.is_empty() && !out.contains('\x1b'),
            "{out}{err}"
        );
    }
}

#[test]
fn json_has_the_values_at_its_top_even_for_a_long_word() {
    let genome = format!(">one\n{}", "ACGTACGT\n".repeat(40_000));
    for (arguments, input, h, rho) in [
        (&["word", "CAACBABA"][..], "", json!(5), json!(3)),
        (&["word", "-"], "CAACBABA\n", json!(5), json!(3)),
        (
            &["word", "--file", "-"],
            &genome,
            json!(80_001),
            json!(80_000),
        ),
        (
            &["blocks", "A^34 B^23 A^18 B"],
            "",
            json!("37"),
            json!("36"),
        ),
        (
            &["language", "--file", "-"],
            "0 0 a\n0 1 b\n1 1 b\n0\n1\n",
            json!(2),
            json!(0),
        ),
        (
            &["language", "a*", "--alphabet", "b"],
            "",
            json!(1),
            json!(0),
        ),
    ] {
        let found = json_output(arguments, input);
        assert_eq!((&found["h"], &found["rho"]), (&h, &rho), "{arguments:?}");
    }
    assert_eq!(
        json_output(&["compare", "AB", "BA", "-k", "1"], "")["congruent"],
        true
    );
}

#[test]
fn a_reading_is_named_with_its_flag_and_can_be_overridden() {
    let (_, out, err) = run(&["word", "0, 1, 0, 1"], "");
    assert!(
        out.contains("length 4") && err.contains("--as plain"),
        "{out}{err}"
    );
    let (_, out, err) = run(&["word", "0, 1, 0, 1", "--as", "plain"], "");
    assert!(out.contains("length 7") && err.is_empty());
    assert!(run(&["language", "a+b"], "").2.contains("--plus repeat"));
    assert!(run(&["word", "a3b2"], "").2.contains("--as"));
}

#[test]
fn an_error_names_its_cause_and_place_and_prints_no_result() {
    for (arguments, cause) in [
        (&["word", "ab^n"][..], "at character 3"),
        (&["word", "--file", "no such file"], "no such file"),
        (&["compare", "a", "b)"], "v, at character 2"),
        (&["blocks", "abc"], "3 distinct letters"),
        (&["language", "a&"], "must follow"),
        (&["compare", "-", "-"], "Only one of the two"),
        (
            &["language", r"\symbol{949}a", "--format", "att"],
            "the letter “ε”",
        ),
        (
            &["language", r"\letter{a b}c", "--format", "att"],
            "the letter “a␣b”",
        ),
        (
            &["language", "a", "--alphabet", "((ab)^16000000 c)^2"],
            "without powers",
        ),
        (
            &[
                "compare",
                &format!(r"\letter{{{}}}^100000", "x".repeat(9000)),
                "a",
            ],
            "names of this word’s letters",
        ),
        (&["word", "a", "--format", "dot"], "cannot be exported"),
        (&["longest", "--letters", "0", "--h", "3"], "1 to 26"),
    ] {
        let (succeeded, out, err) = run(arguments, "");
        assert!(!succeeded && out.is_empty() && err.contains(cause), "{err}");
    }
}

#[test]
fn a_link_opens_the_same_word_in_the_same_view() {
    let (_, out, _) = run(
        &[
            "blocks",
            "[0, 1, 1]",
            "--link",
            "https://example.org/p/#/old",
        ],
        "",
    );
    let (state, damage) = link::read(out.trim().strip_prefix("https://example.org/p/").unwrap());
    assert!(damage.is_empty() && state.view == View::Blocks);
    let text = state.screen().common.text(U);
    assert!(&**text == "[0, 1, 1]" && !text.readings().is_empty());
}

#[test]
fn a_bad_row_loses_no_other() {
    let (succeeded, out, err) = run(
        &["list", "-", "--format", "csv"],
        b"ABBA\n\na^\n\xc3\xa9\xc3\xa9\nb\xff\n=a",
    );
    assert_eq!(
        out,
        "word,length,letters,h,rho\nABBA,4,2,3,2\néé,2,1,3,2\n'=a,2,2,2,1\n"
    );
    assert!(
        !succeeded && err.contains("Line 3:") && err.contains("Line 5:"),
        "{err}"
    );
}

#[test]
fn a_streamed_list_is_the_list_that_is_held_whole() {
    let word = |index: usize| {
        format!("{:b}", index * 7919)
            .replace('0', "A")
            .replace('1', "C")
    };
    let shapes: [(&str, &dyn Fn(usize) -> String); 4] = [
        ("", &|index| word(index) + "\n"),
        ("note,word\n", &|index| {
            format!("\"two\nlines\",{}\r\n", word(index))
        }),
        ("", &|index| format!(">{index}\n{}\nGT\n", word(index))),
        ("", &|index| {
            format!(
                "@{index}\n{}\n+\n{}\n",
                word(index),
                "@".repeat(word(index).len())
            )
        }),
    ];
    for (head, entry) in shapes {
        let text = head.to_owned() + &(0..30_000).map(entry).collect::<String>();
        let (succeeded, streamed, err) = run(&["list", "--format", "csv"], &text);
        assert!(succeeded && streamed.lines().count() == 30_001, "{err}");
        assert!(streamed == run(&["list", "--format", "csv", "--sort", "line"], &text).1);
    }
    assert_eq!(
        json_output(&["list", "-k", "1"], "ba\naab\n")[1]["normal_form"],
        "ab"
    );
    assert_eq!(
        json_output(&["list"], &"abc\n".repeat(100_000))[99_999]["h"],
        "2"
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = start(&["list"], "abba\n".repeat(300_000).as_bytes());
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn nothing_is_passed_over_in_silence() {
    let (succeeded, _, err) = run(
        &["list", "--column", "3", "--header", "yes"],
        "word,other\nab,c\n",
    );
    assert!(!succeeded && err.contains("no column 3"), "{err}");
    let (_, out, _) = run(
        &["list", "--header", "no", "--format", "csv"],
        "ab,word,ba\n",
    );
    assert_eq!(out.lines().count(), 4, "{out}");
    let (succeeded, out, err) = run(&["list", "-k", "1", "--format", "csv"], "ε\na^99999999\n");
    assert!(
        !succeeded && out.lines().count() == 3 && err.contains("too long to group"),
        "{out}{err}"
    );
}

#[test]
fn damage_late_in_a_file_is_placed_on_its_line() {
    let text = [
        format!("é\n{}", "abcdefghi\n".repeat(30_000)).as_bytes(),
        b"a\xffb",
    ]
    .concat();
    let (_, _, err) = run(&["word", "--file", "-"], text);
    assert!(err.contains("line 30002 "), "{err}");
}

#[test]
fn a_space_in_a_letter_ends_its_latex_command() {
    let (_, out, _) = run(&["word", r"\letter{a b}c", "--format", "latex"], "");
    assert!(out.contains(r"a\textvisiblespace{}b"), "{out}");
}

#[test]
fn a_file_that_may_be_no_word_is_not_measured_in_silence() {
    let jflap = r#"<structure><type>fa</type><state id="0"><initial/><final/></state></structure>"#;
    let (succeeded, out, err) = run(&["word", "--file", "-"], jflap);
    assert!(
        !succeeded && out.is_empty() && err.contains("piecewise language"),
        "{err}"
    );
    let (succeeded, _, err) = run(&["word", "--file", "-"], "abba\nbaab\nabab\n");
    assert!(succeeded && err.contains("piecewise list"), "{err}");
}

/// A folder of the test's own, with one file in it.
fn folder_with(test: &str, name: &std::ffi::OsStr, content: &str) -> std::path::PathBuf {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), content).unwrap();
    folder
}

#[test]
fn a_document_gets_no_value_until_it_is_called_letters() {
    let document = "{0,1}\n\n0 1\n0 -> 0\n1 -> 1\n";
    for arguments in [
        &["word", "--file", "-"][..],
        &["word", "-"],
        &["list"],
        &["language", "-"],
    ] {
        let (succeeded, out, err) = run(arguments, document);
        assert!(!succeeded && out.is_empty(), "{arguments:?}: {out}");
        assert!(
            err.contains("transitions") && err.contains("--as plain"),
            "{err}"
        );
    }
    let (_, out, _) = run(&["word", "--file", "-", "--as", "plain"], document);
    assert!(out.contains("length 15"), "{out}");
    assert_eq!(
        json_output(&["list", "--as", "plain"], document)[0]["length"],
        "5"
    );
    assert_eq!(
        json_output(&["language", "-", "--as", "plain"], "ab\nba\n")["members"],
        json!(["abba"])
    );
    for arguments in [
        &["word", "--file", "-"][..],
        &["word", "-"],
        &["language", "--file", "-"],
    ] {
        let (succeeded, _, err) = run(arguments, "");
        assert!(!succeeded && err.contains("is empty"), "{err}");
    }
}

#[test]
fn a_language_shows_its_first_words_and_its_odd_signs() {
    assert_eq!(json_output(&["language", "a*b*"], "")["formula"], "¬↑(ba)");
    assert!(
        run(&["language", "↑(aba | bab)"], "")
            .1
            .contains("L = ↑(ab) ∩ ↑(ba)\nClosed under superwords")
    );
    let found = json_output(&["language", "-"], "ab\nba\naab\n");
    assert_eq!(
        (&found["h"], &found["members"]),
        (&json!(3), &json!(["ab", "ba", "aab"]))
    );
    assert_eq!(found["others"], json!(["", "a", "b", "aa", "bb", "aaa"]));
    let (_, out, err) = run(&["language", "λ+aa*"], "");
    assert!(
        out.contains("In L: ε, a, aa,") && out.contains("Not in L: no word"),
        "{out}"
    );
    assert!(err.contains("--as plain"), "{err}");
    let (succeeded, _, err) = run(&["language", "a#b"], "");
    assert!(succeeded && err.contains("warning: “#”"), "{err}");
    assert_eq!(run(&["language", "a#b", "--alphabet", "#"], "").2, "");
    assert_eq!(
        json_output(&["language", "a", "--alphabet", "a-c"], "")["alphabet"],
        json!(["a", "b", "c"])
    );
}

#[test]
fn an_argument_is_not_taken_for_letters_if_it_is_a_file_or_a_flag() {
    let file = folder_with("named", "m.att".as_ref(), "0 1 a\n1\n").join("m.att");
    let file = file.to_str().unwrap();
    for arguments in [
        &["language", file][..],
        &["word", file],
        &["blocks", file],
        &["compare", "a", file],
    ] {
        let (succeeded, out, err) = run(arguments, "");
        assert!(
            !succeeded && out.is_empty() && err.contains("--file"),
            "{err}"
        );
    }
    for word in ["-hab", "-Vx", "-abh"] {
        let (succeeded, out, err) = run(&["word", word], "");
        assert!(
            !succeeded && out.is_empty() && err.contains("put -- before"),
            "{err}"
        );
    }
    assert!(run(&["word", "--", "-hab"], "").1.contains("length 4"));
    assert!(run(&["compare", "ab", "ba", "-k1"], "").0);
}

// Other systems refuse to create such a file.
#[cfg(target_os = "linux")]
#[test]
fn a_file_name_need_not_be_utf8() {
    let name: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(b"caf\xe9.txt");
    let file = folder_with("latin", name, "abba").join(name);
    for (arguments, files) in [
        (&["word", "--file"][..], 1),
        (&["language", "--file"], 1),
        (&["list"], 1),
        (&["compare", "--files"], 2),
    ] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_piecewise"));
        let output = command
            .args(arguments)
            .args(vec![&file; files])
            .output()
            .unwrap();
        assert!(
            output.status.success() && !output.stdout.is_empty(),
            "{arguments:?}"
        );
    }
}

#[test]
fn a_list_takes_recipes_families_and_a_filter() {
    let found = json_output(
        &[
            "list",
            "--words",
            "all words up to 8 on 3 letters up to renaming and reversal",
            "--where",
            "gap=2",
        ],
        "",
    );
    assert!(
        found
            .as_array()
            .unwrap()
            .iter()
            .any(|row| row["word"] == "ababcaac")
    );
    assert!(
        found
            .as_array()
            .unwrap()
            .iter()
            .all(|row| row["h"] == "5" && row["rho"] == "3"),
        "{found}"
    );
    assert_eq!(
        json_output(&["list", "--where", "h=3.."], "ab\naa\nba\n")[0]["word"],
        "aa"
    );
    let (_, out, err) = run(
        &["list", "--n", "2..9", "--format", "csv"],
        "a^n b^(2n+1) a^n\n",
    );
    assert!(
        out.contains("\na^2 b^5 a^2,9,2,6,5\n")
            && err.contains("not proved: h = 2n + 2 for 2 ≤ n ≤ 9"),
        "{out}{err}"
    );
    assert_eq!(
        json_output(&["word", "Zimin word of order 20"], "")["length"],
        1_048_575
    );
    let (succeeded, _, err) = run(&["list", "--words", "all words up to 14 on 3 letters"], "");
    assert!(!succeeded && err.contains("7,174,453 words"), "{err}");
    assert!(run(&["list", "--where", "gap>2"], "ab").2.contains("gap="));
}
