"""Drawings of the frames, right and faulty, from PyNite's forces. A benchmark uses them too."""

import json
import random
from copy import deepcopy

from grader import InputError, Scene
from tests.exams.test_frames_pynite import CATALOGUE, MODELS

STEP = "internal_forces"
NAMED_BY = {
    "moment at a hinge": "at a hinge",
    "joint out of balance": "out of balance",
    "straight under a load": "a straight line under a distributed load",
    "V not the slope": "not the slope",
    "wrong side": "wrong side",
}


def by_pynite(id, variant):
    frame = MODELS[id](Scene(variant, CATALOGUE[id].rubric, "en")).solve(order=1)
    return {
        force: {
            name: [float(f"{frame.at(member, t)[which] / 1000:.3g}") for t in (0, 0.5, 1)]
            for member, name in enumerate(variant.task.diagrams[STEP].members)
        }
        for which, force in enumerate("NVM")
    }


def marked(id, variant, drawing, answers=()):
    examiner = CATALOGUE[id]
    marks = examiner.mark(variant, {**dict(answers), STEP: json.dumps(drawing)})
    return examiner.report(marks)["steps"][STEP]


def answers_of(variant):
    values = {id: x["value"] for id, x in variant.solution.items()}
    return {id: f"{x:.3e}" for id, x in values.items() if isinstance(x, float)}


def flipped(drawing, forces):
    return drawing | {
        force: {name: [-x for x in line] for name, line in drawing[force].items()}
        for force in forces
    }


def with_a_misread_load(id, variant, chance):
    """The answers and PyNite's drawing for one load that is taken too small."""
    task, right = variant.task, answers_of(variant)
    before = list(CATALOGUE[id].rubric.steps)
    before = before[: before.index(STEP)]
    loads = [x for x, given in task.givens.items() if given.unit.name in ("kN", "kN/m")]
    for load in chance.sample(loads, len(loads)):
        size, unit = variant.givens[load].split()
        try:
            misread = task.case(
                variant.givens | {load: f"{float(size) * chance.uniform(0.5, 0.8):.4g} {unit}"}
            )
        except InputError:
            continue
        answers = answers_of(misread)
        if any(abs(float(answers[x]) / float(right[x]) - 1) > 0.03 for x in before if x in right):
            return answers, by_pynite(id, misread)
    raise AssertionError("No load enters a step.")


def with_a_wrong_step(id, variant, chance):
    """One force is wrong, and the later steps and the drawing are worked out from it."""
    task, before = variant.task, list(CATALOGUE[id].rubric.steps)
    steps = [task.steps[x] for x in before[: before.index(STEP)] if x in task.steps]
    wrong = chance.choice([x for x in steps if x.unit.name in ("kN", "kN*m")])
    values = list(variant.values)
    for step in steps:
        factor = chance.choice([0.5, 0.8, 1.25, 2]) if step is wrong else 1
        values[task.program.slots[step]] = factor * task.program.compiled(step.formula).on(values)
    own = variant._replace(values=values)
    return {x.id: answers_of(own)[x.id] for x in steps}, own.diagrams[STEP]


def faulty(variant, right, chance):
    """For each fault that the frame allows, the right drawing with that fault in one member."""
    structure = variant.task.diagrams[STEP]
    loaded = [bar.name for bar in variant.members(STEP) if abs(bar.q) > 1]

    def changed(force, change, where=lambda name: True):
        peak = max(abs(x) for line in right[force].values() for x in line)
        names = [n for n, x in right[force].items() if max(map(abs, x)) > peak / 20 and where(n)]
        if not names:
            return None
        drawing, name = deepcopy(right), chance.choice(names)
        drawing[force][name] = change(drawing[force][name])
        return drawing

    def scaled(line):
        factor = chance.choice([0.5, 0.75, 1.3, 2])
        return [factor * x for x in line]

    hinges = [
        (name, end)
        for name, member in structure.members.items()
        for end, joint in enumerate(member.joints)
        if member.hinged[end] or joint.support in ("pinned", "roller")
    ]
    name, end = chance.choice(hinges)
    peak = max(abs(x) for line in right["M"].values() for x in line)
    at_hinge, moment = deepcopy(right), chance.choice([-1, 1]) * chance.uniform(0.1, 0.6) * peak
    at_hinge["M"][name][2 * end] += moment
    at_hinge["M"][name][1] += moment / 2
    drawings = {
        "moment at a hinge": at_hinge,
        "joint out of balance": changed("N", scaled),
        "straight under a load": changed(
            "M",
            lambda x: [x[0], (x[0] + x[2]) / 2, x[2]],
            lambda name: name in loaded,
        ),
        "V not the slope": changed("V", scaled),
        "wrong side": changed("M", lambda line: [-x for x in line]),
    }
    return {fault: drawing for fault, drawing in drawings.items() if drawing}


def guessed(right, chance):
    """Drawings that take no statics, though the guesser knows how large the forces are."""

    def drawn(line):
        peaks = {x: max(abs(y) for each in right[x].values() for y in each) for x in right}
        return {x: {name: line(peaks[x]) for name in right[x]} for x in right}

    def straight(peak):
        start, end = (chance.uniform(-peak, peak) for _ in "se")
        return [start, (start + end) / 2, end]

    level = chance.choice([1, 10, 50, 100])
    return {
        "flat": drawn(lambda peak: [0, 0, 0]),
        "one level": drawn(lambda peak: [level] * 3),
        "random": drawn(lambda peak: [chance.uniform(-peak, peak) for _ in range(3)]),
        "random, straight": drawn(straight),
        "random, constant": drawn(lambda peak: [chance.uniform(-peak, peak)] * 3),
    }


def trial(id, seed):
    """For each kind of drawing the share of the points that it earns; for each fault, whether it
    costs points and is named."""
    variant, chance = CATALOGUE[id].task.variant(seed), random.Random(f"{id}{seed}")
    right, answers = by_pynite(id, variant), answers_of(variant)

    def share(drawing, answers=()):
        mark = marked(id, variant, drawing, answers)
        return mark["points"] / mark["max_points"]

    sound = {
        "PyNite": min(share(right), share(right, answers)),
        "other sign conventions": min(share(flipped(right, x)) for x in ("N", "V", "NV")),
        "one misread load": share(*with_a_misread_load(id, variant, chance)[::-1]),
        "one wrong force": share(*with_a_wrong_step(id, variant, chance)[::-1]),
    }
    named = {}
    for fault, drawing in faulty(variant, right, chance).items():
        mark = marked(id, variant, drawing, answers)
        named[fault] = mark["points"] < mark["max_points"] and NAMED_BY[fault] in mark["feedback"]
    return sound, named, {kind: share(x, answers) for kind, x in guessed(right, chance).items()}
