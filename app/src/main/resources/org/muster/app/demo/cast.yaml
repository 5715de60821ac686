# The made-up people who hold each role in every incident of the demo.
RESL: {username: rosa, name: Rosa Vega}
PLANNER: {username: theo, name: Theo Lindgren}
SOFR: {username: amara, name: Amara Okafor}
COML: {username: ken, name: Ken Ishida}
PSC: {username: priya, name: Priya Raman}
OSC: {username: dale, name: Dale Whitaker}
ISC: {username: nora, name: Nora Castellanos}
DEPUTY_IC: {username: marcus, name: Marcus Bell}
IC: {username: joan, name: Joan Halvorsen}
DOCL: {username: ines, name: Inês Carvalho}
AUDITOR: {username: owen, name: Owen Pritchard}
SUPERVISOR: {username: lee, name: Lee Tanaka}
