"""Two questions on buckling, one of them with several right answers."""

from grader import Task

task = Task("buckling-theory")

task.theory(
    "raises", {"fork": False, "restraint": True, "grade": False, "below": True, "span": False}
)
task.theory("euler", {"same": False, "half": False, "quarter": True, "eighth": False})
