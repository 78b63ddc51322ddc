"""Start the `cregla app` that is installed beside this Python, and open each job of its first page."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener


def main():
    get = build_opener(ProxyHandler({})).open
    with tempfile.TemporaryDirectory() as workspace:
        options = ["--workspace", workspace, "--port", "0", "--no-browser"]
        command = [Path(sys.executable).with_name("cregla"), "app", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", app.stdout.readline())[0]
                first_page = get(address).read().decode()
                jobs = re.findall(r'<li class="card"><a href="([^"]+)"', first_page)
                assert len(jobs) == 9, jobs
                for path in (*jobs, *re.findall(r'"(/assets/[^"]+)"', first_page)):
                    assert get(address + path).status == 200
            finally:
                app.terminate()
    print("The installed app answers.")


if __name__ == "__main__":
    main()
