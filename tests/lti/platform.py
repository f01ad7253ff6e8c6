"""A platform on loopback. lti1p3platform signs its launches and checks what the tool sends."""

import json
import threading
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlencode, urlsplit

from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.response import generate_next_link

CORE = "https://purl.imsglobal.org/spec/lti/claim/"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"


class _Config(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


def form(action, **fields):
    inputs = "".join(f'<input type=hidden name={k} value="{escape(x)}">' for k, x in fields.items())
    script = "<script>document.forms[0].submit()</script>"
    return f'<form method=post action="{action}">{inputs}</form>{script}'


class Platform:
    """`people` has the role, name and number of each user, and `item` what deep linking added."""

    def __init__(self, keys, tool):
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self.server.platform, self.tool = self, tool
        self.url = f"http://127.0.0.1:{self.server.server_port}"
        self.registration = (
            Registration().set_iss(self.url).set_client_id("client").set_deployment_id("1")
            .set_platform_private_key(keys[0]).set_platform_public_key(keys[1])
            .set_launch_url(f"{tool}/lti/launch").set_deeplink_launch_url(f"{tool}/lti/launch")
            .set_tool_key_set_url(f"{tool}/lti/keys")
        )  # fmt: skip
        self.config = _Config(registration=self.registration)
        self.people = {
            "t": ("#Instructor", "Tea Cher", ""),
            "a": ("#Learner", "Jörg Müller", "1001"),
            "b": ("#Learner", "Li Wei", "1002"),
        }
        self.item, self.column, self.scores, self.calls = {}, {}, [], []
        self.has_roster, self.faults = True, {}
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()

    def login(self, user, hint="steel", **more):
        """The hint is the course, or `choose` for deep linking in the course `steel`."""
        asked = {"iss": self.url, "client_id": "client", "login_hint": user, **more}
        return f"{self.tool}/lti/login?{urlencode(asked | {'lti_message_hint': hint})}"

    def launch(self, asked):
        user, hint = asked["login_hint"], asked["lti_message_hint"]
        role, name, number = self.people[user]
        launch = _Launch(SimpleNamespace(get_data=asked), self.config)
        launch.set_user_data(user, [role if ":" in role else ROLE + role], name)
        launch.set_extra_claims({f"{CORE}lis": {"person_sourcedid": number}})
        launch.set_launch_context_claim(hint.replace("choose", "steel"), context_title="Stahlbau")
        launch.set_ags(f"{self.url}/columns", None if hint == "choose" else f"{self.url}/column")
        if self.has_roster:
            launch.set_nrps(f"{self.url}/members")
        if hint == "choose":
            launch.set_dl(f"{self.url}/chosen")
        else:
            launch.set_resource_link_claim("activity")
            launch.set_custom_parameters_claim(self.item.get("custom", {}))
        return launch.lti_launch()

    def chosen(self, fields):
        (self.item,) = self.config.validate_deeplinking_resp(fields)
        self.column = self.item.get("lineItem", {}) | {"id": f"{self.url}/column"}

    def answer(self, method, path, query, body, bearer):
        """The body of the reply, and its headers."""
        if path == "/course":
            return f'<iframe width=900 height=700 src="{escape(self.login(**query))}"></iframe>', {}
        if path == "/auth":
            launch = self.launch(query)
            return form(launch.pop("launch_url"), **launch), {}
        if path == "/chosen":
            self.chosen(dict(parse_qsl(body)))
            return "Added", {}
        if path == "/keys":
            return self.config.get_jwks(), {}
        if path == "/token":
            return self.config.get_access_token(dict(parse_qsl(body))), {}
        if path == "/configuration":
            ends = {"authorization_endpoint": "auth", "token_endpoint": "token", "jwks_uri": "keys"}
            ends["registration_endpoint"] = "registration"
            return {"issuer": self.url} | {k: f"{self.url}/{x}" for k, x in ends.items()}, {}
        if path == "/registration":
            assert bearer == "secret"
            about = "https://purl.imsglobal.org/spec/lti-tool-configuration"
            return {"client_id": "client", about: {"deployment_id": "1"}}, {}
        assert self.config.validate_token(bearer, [SCORE] if "scores" in path else None)
        if path == "/members":  # one to a page
            page = int(query.get("page", 0))
            user, (role, name, number) = list(self.people.items())[page]
            one = {"user_id": user, "roles": [ROLE + role], "name": name}
            more = {"Link": generate_next_link(f"{self.url}/members?page={page + 1}")}
            members = [one | {"lis_person_sourcedid": number}]
            return {"members": members}, more if page + 1 < len(self.people) else {}
        if path == "/column/scores":
            self.scores.append(json.loads(body))
        elif method == "PUT":
            self.column = json.loads(body)
        return self.column, {}

    @property
    def gradebook(self):
        return {x["userId"]: (x.get("scoreGiven"), x.get("scoreMaximum")) for x in self.scores}


class _Handler(BaseHTTPRequestHandler):
    def serve(self):
        platform, (_, _, path, query, _) = self.server.platform, urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("content-length", 0))).decode()
        platform.calls.append(path)
        status, headers, reply = *platform.faults.get(path, (200, {})), ""
        if path == "/favicon.ico":
            status = 404
        elif status is None:  # the connection is dropped
            return
        elif status == 200:
            bearer = self.headers.get("authorization", "").removeprefix("Bearer ")
            reply, headers = platform.answer(
                self.command, path, dict(parse_qsl(query)), body, bearer
            )
        kind = "text/html" if isinstance(reply, str) else "application/json"
        self.send_response(status)
        for header in ({"Content-Type": kind} | headers).items():
            self.send_header(*header)
        self.end_headers()
        self.wfile.write((reply if isinstance(reply, str) else json.dumps(reply)).encode())

    do_GET = do_POST = do_PUT = serve

    def log_message(self, *_):
        pass
