//! Text formats that are recognised but not read, so that their boilerplate is never measured.

/// How a file starts, and the name of its format.
const STARTS: [(&str, &str); 22] = [
    (">P1;", "PIR"),
    (">F1;", "PIR"),
    (">DL;", "PIR"),
    (">DC;", "PIR"),
    (">RL;", "PIR"),
    (">RC;", "PIR"),
    ("CLUSTAL ", "Clustal alignment"),
    ("MUSCLE (", "Clustal alignment"),
    ("# STOCKHOLM", "Stockholm alignment"),
    ("#NEXUS", "NEXUS"),
    ("#mega", "MEGA alignment"),
    ("PileUp", "MSF alignment"),
    ("!!AA_MULTIPLE", "MSF alignment"),
    ("!!NA_MULTIPLE", "MSF alignment"),
    ("##maf", "MAF alignment"),
    ("@HD\tVN:", "SAM"),
    ("@SQ\tSN:", "SAM"),
    ("##fileformat=VCF", "VCF"),
    ("##gff-version", "GFF"),
    ("HEADER    ", "PDB"),
    ("HMMER3/", "HMMER"),
    ("{\\rtf", "RTF"),
];
const BLAST: [&str; 5] = ["BLASTN ", "BLASTP ", "BLASTX ", "TBLASTN ", "TBLASTX "];

/// Two counts, and then names with their sequences.
fn is_phylip(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>());
    let is_counts =
        |line: Vec<&str>| line.len() == 2 && line.iter().all(|count| count.parse::<u32>().is_ok());
    let is_sequence = |group: &&str| {
        group.len() > 1
            && group
                .bytes()
                .all(|byte| byte.is_ascii_uppercase() || b"-?.".contains(&byte))
    };
    let is_row = |line: Vec<&str>| line.len() > 1 && line[1..].iter().all(is_sequence);
    lines.next().is_some_and(is_counts) && lines.next().is_some_and(is_row)
}

/// What to say of a text in such a format.
pub fn refusal(text: &str) -> Option<String> {
    let text = text.trim_start();
    let start = &text[..(0..=text.len().min(1000)).rfind(|&end| text.is_char_boundary(end))?];
    let format = match STARTS.iter().find(|known| start.starts_with(known.0)) {
        Some(known) => known.1,
        None if BLAST
            .iter()
            .any(|program| start.trim_start_matches("# ").starts_with(program)) =>
        {
            "BLAST report"
        }
        None if start.starts_with('#') && start.contains("# Program: ") => {
            "EMBOSS alignment report"
        }
        None if is_phylip(start) => "PHYLIP alignment",
        None => return None,
    };
    let advice = if format == "RTF" {
        "plain text"
    } else {
        "FASTA"
    };
    Some(format!(
        "This is in the {format} format, which is not read here. Save it as {advice} first."
    ))
}
