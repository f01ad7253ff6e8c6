from tests.web.harness import text_of


def test_the_desk_names_a_doubtful_code_page_and_takes_the_right_one(site):
    owner, files = (
        site.visitor("owner"),
        {"roster": ("r.csv", "student,name\n1,Kamiński".encode("cp1250"))},
    )
    assert "Zeichensatz nicht" in text_of(owner.post("/desk/roster?lang=de", files=files))
    told = text_of(owner.post("/desk/roster", {"roster_encoding": "windows-1250"}, files=files))
    assert "Kamiński" in told and "Kamiñski" not in told


def test_the_desk_names_who_is_left_out_before_it_gives_the_offices_list(site):
    site.issue(exam="title: Steel\ntasks: [tie]\n").hand_in("s001", site.answers("s001"))
    owner, files = site.visitor("owner"), {"list": ("l.csv", b"mtknr;bewertung\ns001;\ns002;\n")}
    assert "Grades for the exam office" in text_of(owner.get(site.home))
    assert "handed in nothing: s002" in text_of(owner.post(f"{site.home}/office", files=files))
    reply = owner.post(f"{site.home}/office", {"anyway": "yes"}, files=files)
    assert reply.content == b"mtknr;bewertung\ns001;100\ns002;\n"
