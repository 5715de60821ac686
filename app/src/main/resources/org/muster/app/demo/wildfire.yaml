# A made-up fire: every person, unit, place and frequency is invented. Script.java says what the keys mean.
# In wildfire.csv, {-3} stands for three days before the running period.
id: sable-ridge
form: fema
name: Sable Ridge Fire
number: CA-SBF-002417
timeZone: America/Los_Angeles

channels:
  command: {channelNumber: "1", name: CMD 4, function: Command, assignment: All, rxFrequency: 170.4125 N, rxTone: CSQ, txFrequency: 166.5875 N, txTone: "123.0", mode: A, remarks: Ridge repeater takes tone 131.8}
  tac1: {channelNumber: "2", name: TAC 1, function: Tactical, assignment: Division A, rxFrequency: 168.1625 N, rxTone: "110.9", txFrequency: 168.1625 N, txTone: "110.9", mode: A}
  tac2: {channelNumber: "3", name: TAC 2, function: Tactical, assignment: "Division B, Roads", rxFrequency: 168.2375 N, rxTone: "110.9", txFrequency: 168.2375 N, txTone: "110.9", mode: A}
  tac3: {channelNumber: "4", name: TAC 3, function: Tactical, assignment: Division D, rxFrequency: 168.6375 N, rxTone: "110.9", txFrequency: 168.6375 N, txTone: "110.9", mode: A}
  tac4: {channelNumber: "5", name: TAC 4, function: Tactical, assignment: "Division M, Night", rxFrequency: 166.7375 N, rxTone: "110.9", txFrequency: 166.7375 N, txTone: "110.9", mode: A}
  tac5: {channelNumber: "6", name: TAC 5, function: Tactical, assignment: Division Z, rxFrequency: 166.7875 N, rxTone: "110.9", txFrequency: 166.7875 N, txTone: "110.9", mode: A}
  tac6: {channelNumber: "7", name: TAC 6, function: Tactical, assignment: Contingency, rxFrequency: 168.2625 N, rxTone: "110.9", txFrequency: 168.2625 N, txTone: "110.9", mode: A}
  county: {channelNumber: "8", name: County 3, function: Tactical, assignment: Structure Protection, rxFrequency: 154.2725 N, rxTone: "156.7", txFrequency: 154.2725 N, txTone: "156.7", mode: A}
  logistics: {channelNumber: "9", name: LOG 1, function: Logistics, assignment: "Camp, Staging", rxFrequency: 163.1125 N, rxTone: CSQ, txFrequency: 163.1125 N, txTone: CSQ, mode: A}
  air: {channelNumber: "10", name: A/G 14, function: Air to ground, assignment: All, rxFrequency: 167.5125 N, rxTone: CSQ, txFrequency: 167.5125 N, txTone: CSQ, mode: A}

periods:
  - id: day-3
    name: Day 3
    objectives: |-
      1. Keep responders and the public safe, by briefing every hazard and keeping escape routes open.
      2. Keep the fire west of Route 9, south of Forest Road 12 and out of Condor Canyon.
      3. Protect the homes on Quail Hollow Road and Manzanita Lane.
      4. Avoid damage to Cold Creek and to flagged cultural sites.
    facts:
      personnel:
        osc: {post: chief, name: Dale Whitaker, contact: 805-555-0101}
        branch-1: {post: director, branch: I, name: Carmen Ortega, contact: 805-555-0102}
        branch-2: {post: director, branch: II, name: Russ Tillman, contact: 805-555-0103}
      paragraphs:
        injuries: {title: Medical, text: "Declare a medical emergency on Command, and hold the channel. The ambulance stands at DP 20."}
      communications:
        command: {channel: command}
        medical: {name: Medical emergency, function: ICP, primary: "Sable Communications on Command, or 805-555-0100", emergency: "true"}
    planning:
      - {by: RESL, lists: [div-a], create: {branch: I, division: A}}
      - {by: RESL, lists: [div-b], create: {branch: I, division: B}}
      - {by: RESL, lists: [div-d], create: {branch: I, division: D}}
      - {by: RESL, lists: [div-m], create: {branch: II, division: M}}
      - {by: RESL, lists: [div-z], create: {branch: II, division: Z}}
      - {by: PLANNER, lists: [structures], create: {branch: II, group: Structure Protection}}
      - {by: PLANNER, lists: [contingency], create: {branch: II, group: Contingency}}
      - {by: PLANNER, lists: [roads], create: {branch: I, group: Roads}}
      - {by: PLANNER, lists: [night], create: {group: Night}}
      - {by: PLANNER, lists: [staging], create: {stagingArea: Fairgrounds}}
      - by: RESL
        lists: [div-a]
        personnel: {supervisor: [Lee Tanaka, 805-555-0104]}
        assign:
          C-1: DP 10 at 0700
          C-7: DP 10 at 0700. Bring 2,000 ft of hose
          E-1: DP 10 at 0700
          E-2: DP 10 at 0700
          E-13: DP 10 at 0700
          E-25: Fill at Miller Pond
          O-1: DP 10 at 0700
          O-13: Hikes in with C-1
      - by: PLANNER
        lists: [div-m]
        personnel: {supervisor: [Beth Sorensen, 805-555-0107]}
        assign:
          C-3: DP 40 at 0700
          C-9: DP 40 at 0700
          E-7: DP 40 at 0700
          E-8: DP 40 at 0700
          E-22: Lowboy stays at DP 40
          E-28: Fill at the Route 9 hydrant
          O-4: DP 40 at 0700
          O-7: With E-22
      - by: RESL
        lists: [div-b]
        personnel: {supervisor: [Miguel Arreola, 805-555-0105]}
        assign:
          C-2: DP 20 at 0700
          C-5: DP 20 at 0700
          E-3: DP 20 at 0700
          E-4: DP 20 at 0700
          E-21: Walk in from DP 20
          E-27: Fill at Miller Pond
          O-2: DP 20 at 0700
          O-6: With E-21
          O-11: Stage at DP 20
      - by: PLANNER
        lists: [div-z]
        personnel: {supervisor: [Tom Begay, 805-555-0108]}
        assign:
          C-8: DP 50 at 0700
          C-10: DP 50 at 0700
          E-11: DP 50 at 0700
          E-14: DP 50 at 0700
          E-29: Fill at the Route 9 hydrant
          O-14: Stage at DP 50
      - by: RESL
        lists: [div-d]
        personnel: {supervisor: [Hannah Roth, 805-555-0106]}
        assign:
          C-4: Fly from helibase to H-2 at 0800
          C-11: Fly to H-2. Pack for two shifts
          O-3: Fly to H-2 with C-4
          O-9: Fly to H-2 with C-4
          O-12: Fly to H-2 with litter and ALS kit
          O-15: Lookout on Sable Knob
      - by: PLANNER
        lists: [structures]
        personnel: {supervisor: [Gil Fontaine, 805-555-0109]}
        assign:
          O-18: Alder Springs School at 0700
          E-17: Quail Hollow Road
          E-18: Quail Hollow Road
          E-19: Manzanita Lane
          E-20: Manzanita Lane
          E-26: Keep the school's tank full
          E-34: Stage at the school
      - by: PLANNER
        lists: [contingency]
        personnel: {supervisor: [Sofia Marchetti, 805-555-0110]}
        assign:
          C-6: DP 60 at 0730
          E-23: Unload at DP 60
          E-24: Unload at DP 60
          E-32: Follows the dozers
          O-8: With E-23 and E-24
          O-16: Flags ahead of the dozers
      - by: RESL
        lists: [roads]
        personnel: {supervisor: [Walt Drummond, 805-555-0111]}
        assign:
          E-31: Forest Road 12 gate at 0630
          E-30: Works with E-31
          E-33: Cold Creek crossing
          O-17: Cold Creek crossing
      - by: RESL
        lists: [night]
        personnel: {supervisor: [Anita Kessler, 805-555-0112]}
        assign:
          E-5: Night briefing at ICP, 1800
          E-6: Night briefing at ICP, 1800
          E-9: Night briefing at ICP, 1800
          E-12: Night briefing at ICP, 1800
          O-5: Night briefing at ICP, 1800
          O-10: Roves both Branches
          E-35: Stage at DP 20 from 1900
      - by: PLANNER
        lists: [staging]
        personnel: {supervisor: [Curtis Yoon (STAM), 805-555-0113]}
        assign:
          C-12: Gate 2 at 0700
          E-10: Gate 2 at 0700
          E-15: Gate 2 at 0700
          E-16: Gate 2 at 0700
          E-36: Gate 2 at 0700
      - by: OSC
        lists: [div-a]
        work: Hold and improve the handline from DP 10 north to the A/B break at Cold Creek. Plumb it with a hose lay, laterals every 200 ft. Mop up 50 ft in from the edge.
      - by: OSC
        lists: [div-b]
        work: Build direct dozer line from DP 20 along Sable Ridge to the saddle. Crews take the rocky ground that the dozer cannot work. Engines hold behind them and pick up spots north of Forest Road 12.
      - by: SOFR
        lists: [div-a]
        hazards: Fire-weakened oaks along Cold Creek. Flag them, and take no breaks beneath them. Material is rolling out on the slope above DP 10, so trench all underslung line. Escape route is the line back to DP 10.
      - by: OSC
        lists: [div-d]
        work: Anchor at H-2 and go direct down the spur toward Condor Canyon. Scout a tie-in with Division B at the saddle. Order bucket work through Air Attack.
      - by: SOFR
        lists: [div-b]
        hazards: Stay 100 ft from a working dozer, and never below it. Southwest wind 10 to 15 mph, gusts to 25 on the ridge after 1300. Post a lookout who can see into the chimney under the saddle. The safety zone is the cleared flat at DP 20.
      - by: PSC
        lists: [div-m]
        work: Keep the fire west of Route 9. Prepare the road from DP 40 to the Quail Hollow turn for firing, brushing back 30 ft. Fire only with the Branch Director's approval.
      - by: SOFR
        lists: [div-d]
        hazards: No road access. Medical evacuation is by hoist or from H-2, so allow 45 minutes. Do not build line downhill until the checklist is met. Last flight out is at 1600; be ready to stay the night.
      - by: PSC
        lists: [div-z]
        work: Mop up 100 ft in from the origin to the A/Z break. Grid the green for spots out to 200 ft. Cold-trail the edge in the grass above DP 50.
      - by: OSC
        lists: [structures]
        work: Triage and prepare the 46 homes on Quail Hollow Road and Manzanita Lane. Clear fuel from walls and decks, and set sprinklers where there is water. Send the triage forms to the Situation Unit by 1700.
      - by: SOFR
        lists: [div-m]
        hazards: Route 9 is open to residents under escort. Wear high-visibility vests and run headlights. Treat the power line along the east shoulder as live, and do not park or spray beneath it.
      - by: SOFR
        lists: [div-z]
        hazards: Deep ash pits and burned-out stumps; probe before you step. Keep out of the flagged area of origin, which is under investigation.
      - by: PSC
        lists: [contingency]
        work: Reopen the old fuel break from DP 60 to Lookout Road, three blades wide. Masticate 50 ft on the fire side. Report progress to Branch II at 1200 and 1700.
      - by: SOFR
        lists: [structures]
        hazards: Back into every driveway. Expect propane tanks, septic lids and loose livestock. The Manzanita Lane bridge is rated for 12 tons, so no tenders. If fire crosses Route 9, withdraw to the school.
      - by: SOFR
        lists: [contingency]
        hazards: A buried gas line crosses at Lookout Road, marked in yellow; no blades within 50 ft. Pink flagging marks cultural sites. Stay 300 ft from the masticator.
      - by: PLANNER
        lists: [roads]
        work: Grade and water Forest Road 12 from the gate to DP 20. Clear the culvert at Cold Creek. Keep one lane open at all times.
        hazards: Traffic is one way, uphill, from 0600 to 0800. Call blind corners on TAC 2. Keep spoil out of the creek.
      - by: OSC
        lists: [night]
        work: From 1800 to 0600, patrol and hold Divisions A, B and M from the roads. Check Quail Hollow Road every hour. Give the day supervisors the location of any heat at the morning briefing.
        hazards: Wind turns down-canyon after 2100, and humidity recovers poorly on the ridges. Do not enter ground that you have not seen by day. Change drivers every two hours.
      - by: PLANNER
        lists: [staging]
        work: Stand by for initial attack within the restricted area, and to reinforce any Division. Be rolling within three minutes of a call from Operations.
        hazards: Check in and out with the Staging Area Manager. Park facing out. Walking pace near the sleeping area.
      - {by: COML, lists: [div-a], channels: [tac1, air]}
      - {by: COML, lists: [div-b, roads], channels: [tac2, air]}
      - {by: COML, lists: [div-d], channels: [tac3, air]}
      - {by: COML, lists: [div-m, night], channels: [tac4, air]}
      - {by: COML, lists: [div-z], channels: [tac5, air]}
      - {by: COML, lists: [contingency], channels: [tac6, air]}
      - {by: COML, lists: [structures], channels: [county, air]}
      - {by: COML, lists: [staging], channels: [logistics]}
      - {by: RESL, lists: &all [div-a, div-b, div-d, div-m, div-z, structures, contingency, roads, night, staging], sign: submit}
      - {by: IC, lists: [div-d], sendBack: There is no safety zone on this sheet. Name one before I fly crews in there.}
      - {by: SOFR, lists: [div-d], addHazards: "The safety zone is the black below H-2, about four acres."}
      - {by: RESL, lists: [div-d], sign: submit}
      - {by: PSC, lists: *all, sign: initial}
      - {by: IC, lists: *all, sign: approve}
    correcting:
      - {by: SOFR, lists: [div-m], addHazards: A power line is DOWN at milepost 14. Stay 100 ft clear until the utility confirms that it is dead.}
      - {by: RESL, lists: [div-m], sign: submit}
      - {by: IC, lists: [div-m], sign: approve}

  - id: day-4
    name: Day 4
    objectives: |-
      1. Keep responders and the public safe, by briefing every hazard and keeping escape routes open.
      2. Line the slopover north of the saddle by 1400.
      3. Secure Route 9 by firing, if the weather allows.
      4. Finish preparing the homes on Manzanita Lane before the firing starts.
    planning:
      - {by: RESL, lists: [staging], move: {E-10: div-m, C-12: div-b}}
      - {by: RESL, lists: [div-m], notes: {E-10: DP 40 at 0700}}
      - {by: RESL, lists: [div-b], notes: {C-12: DP 20 at 0700}}
      - {by: PLANNER, lists: [staging], assign: {E-37: Gate 2 at 0700, E-38: Gate 2 at 0700}}
      - by: OSC
        lists: [div-a]
        work: The line is in and plumbed from DP 10 to Cold Creek. Mop up 100 ft in. Fell the flagged hazard trees, and grid the green for spots before 1100.
      - by: OSC
        lists: [div-b]
        work: Line the 6-acre slopover north of the saddle and lay hose around it. Then carry the dozer line east to tie in with Division D. Engines hold Forest Road 12.
      - by: PSC
        lists: [div-m]
        work: If the test fire meets objectives, fire Route 9 from DP 40 to the Quail Hollow turn, starting by 0900. C-3 lights; the rest hold. Stop if the wind passes 15 mph or spots cross the road.
      - by: OSC
        lists: [div-d]
        work: Carry the direct line from the rock band to the floor of Condor Canyon, and tie in with Division B at the saddle. Improve H-2 to take a Type 2 helicopter.
      - by: SOFR
        lists: [div-m]
        hazards: Route 9 is closed from 0800 for the firing. Smoke will cut visibility, so drive at 15 mph with lights on. The line at milepost 14 is repaired and LIVE. Brief everyone on the firing plan before the test fire.
      - {by: PLANNER, lists: [structures], work: "Finish preparing the last 12 homes on Manzanita Lane by 0900. During the firing in Division M, patrol for embers east of Route 9."}
      - {by: PLANNER, lists: [firing], create: {branch: II, group: Aerial Ignition}}
      - by: PLANNER
        lists: [firing]
        personnel: {supervisor: [Erin Calloway, 805-555-0114]}
        assign: {A-3: "Helibase at 0800, with the sphere dispenser"}
        work: Once Division M has 300 ft of black along Route 9, light the ridges inside it and let the fire back down.
        hazards: Confirm with Division M that everyone is out of the unit before each run.
        channels: [air]
      - {by: RESL, lists: *all, sign: submit}
      - {by: PLANNER, lists: [firing], sign: submit}
      - {by: OSC, lists: *all, sign: initial}
      - {by: IC, lists: *all, sign: approve}
      - {by: IC, lists: [firing], sign: approve}
    correcting:
      - {by: IC, lists: [firing], withdraw: The morning forecast puts ridge winds over the limit for aerial ignition. Hand firing only.}
      - {by: RESL, lists: [div-z], move: {E-14: div-m}}
      - {by: RESL, lists: [div-m], notes: {E-14: DP 40 at 0730. Moved from Division Z}}
      - {by: RESL, lists: [div-z, div-m], sign: submit}
      - {by: IC, lists: [div-z, div-m], sign: approve}
      - {by: COML, lists: [div-d], addHazards: CMD 4 does not reach the canyon floor. Relay through the lookout on Sable Knob.}
      - {by: RESL, lists: [div-d], sign: submit}
      - {by: IC, lists: [div-d], sign: approve}

  - id: day-5
    name: Day 5
    objectives: |-
      1. Keep responders and the public safe as residents return along Route 9.
      2. Hold every line through the northeast wind expected from 1400.
      3. Extend the contingency break to the reservoir.
      4. Begin repair and backhaul where the line is cold.
    worksheet:
      crews: {name: Crews, kind: crew, types: ""}
      engines: {name: Engines, types: "ENG1, ENG3, ENG6"}
      dozers: {name: Dozers, types: "DZR1, DZR2"}
      tenders: {name: Water tenders, types: "WTT2, WTS2"}
    planning:
      - {by: OSC, lists: [div-a], require: {crews: 2, engines: 3, tenders: 1}}
      - {by: OSC, lists: [div-b], require: {crews: 4, engines: 3, dozers: 1, tenders: 1}}
      - {by: OSC, lists: [div-d], require: {crews: 2}}
      - {by: OSC, lists: [div-m], require: {crews: 2, engines: 4, dozers: 1, tenders: 1}}
      - {by: OSC, lists: [div-z], require: {crews: 1, engines: 1, tenders: 1}}
      - {by: OSC, lists: [structures], require: {engines: 4, tenders: 1}}
      - {by: OSC, lists: [contingency], require: {crews: 1, dozers: 3}}
      - {by: OSC, lists: [roads], require: {tenders: 1}}
      - {by: OSC, lists: [night], require: {engines: 4}}
      - {by: OSC, lists: [staging], require: {engines: 5}}
      - {by: RESL, lists: [div-z], release: [C-10], work: "Patrol the whole Division and check it with the handheld infrared. Backhaul hose, pumps and trash to DP 50."}
      - {by: OSC, lists: [div-a], work: Mop up 200 ft in from DP 10 to Cold Creek. Put out the heat shown on the infrared map. Start waterbars on the cold handline.}
      - {by: PLANNER, lists: [roads], work: "Water Forest Road 12 morning and afternoon. Once Division B is through, repair the turnouts above Cold Creek."}
      - {by: RESL, lists: [div-m], notes: {E-14: DP 40 at 0700}, work: "Hold the firing along Route 9 and mop up 100 ft in. Grid east of the road for spots, morning and afternoon."}
      - {by: SOFR, lists: [div-m], hazards: Route 9 reopens to residents at 1200. Wear vests and set out cones. Expect rocks and burned trees to fall on the road. The power line is LIVE.}
      - {by: OSC, lists: [div-d], work: Hold the line into Condor Canyon and secure it 50 ft in. Sling surplus gear out from H-2 by 1500.}
      - {by: PLANNER, lists: [structures], work: "Patrol Quail Hollow Road and Manzanita Lane as residents return. Leave the sprinklers in place until the wind has passed."}
      - {by: RESL, lists: [div-a, div-z, div-d, div-m, roads, staging, structures], sign: submit}
      - {by: PSC, lists: [div-a, div-z, div-m, roads, staging], sign: initial}
      - {by: IC, lists: [div-a, div-z, roads, staging], sign: approve}
      - {by: IC, lists: [structures], sendBack: The northeast wind arrives by 1400. Give me a decision point for turning residents back.}
      - {by: OSC, lists: [div-b], work: "Hold the ridge ahead of the northeast wind. Widen the dozer line at the saddle to four blades, and mop up the slopover completely."}
      - {by: SOFR, lists: [div-b], addHazards: "RED FLAG WARNING from 1400: wind turning northeast, gusts to 35 mph, humidity 8%."}
      # Division B still has this dozer, so a check blocks both lists.
      - {by: PLANNER, lists: [contingency], assign: {E-21: Unload at DP 60}, addWork: Extend the break south to the reservoir with a third dozer.}
      - {by: SOFR, lists: [night], comment: {specialInstructions: This still has last night's wind. The new forecast is due at 1900.}}
    # This leaves Branch II's lists out of step.
    lateFacts:
      personnel:
        branch-2: {name: Nadia Brandt, contact: 805-555-0115}
