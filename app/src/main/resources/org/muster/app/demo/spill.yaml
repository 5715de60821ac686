# A made-up oil spill: every vessel, place and frequency is invented. Script.java says what the keys mean.
id: pelican-pass
form: uscg
name: Pelican Pass Barge Spill
number: PP-0318
timeZone: America/Chicago

channels:
  command: {channelNumber: 81A, name: VHF 81A, function: Command, assignment: All, rxFrequency: "157.0750", txFrequency: "157.0750", mode: A}
  water: {channelNumber: "68", name: VHF 68, function: Tactical, assignment: On water, rxFrequency: "156.4250", txFrequency: "156.4250", mode: A}
  shore: {name: UHF 1, function: Tactical, assignment: Shoreline, rxFrequency: "453.2125", rxTone: "136.5", txFrequency: "453.2125", txTone: "136.5", mode: A}

periods:
  - id: period-2
    name: Period 2
    objectives: |-
      1. Keep responders and the public safe, with air monitoring wherever there is fresh oil.
      2. Contain and recover the fuel oil around barge KT-407.
      3. Keep oil out of Heron Marsh and the Port Alden water intake.
      4. Recover oiled wildlife, and survey the shore from the jetty to Shell Point.
    facts:
      personnel:
        osc: {post: chief, name: Dale Whitaker, contact: 361-555-0101}
        branch-1: {post: director, branch: I, name: LCDR Ann Rourke, contact: 361-555-0102}
        branch-2: {post: director, branch: II, name: Victor Salinas, contact: 361-555-0103}
      paragraphs:
        exposure: {title: Safety, text: "Leave upwind at any alarm of an air monitor, and go through decontamination before eating."}
      communications:
        command: {channel: command}
        medical: {name: ICP medic, function: Medical, primary: 361-555-0100, emergency: "true"}
        evacuation: {name: Sector watch, function: Evacuation, primary: VHF Ch 16, secondary: 361-555-0198, emergency: "true"}
        safety: {name: Safety Officer, function: Other, primary: 361-555-0199, emergency: "true"}
    planning:
      - by: RESL
        lists: [recovery]
        create: {branch: I, group: On-Water Recovery}
        personnel: {supervisor: [LT Sam Pruitt, 361-555-0104]}
        assign: {E-1: Underway from Pier 4 at 0630, E-2: Works astern of E-1, E-3: Takes recovered oil, E-4: Enforces the safety zone, O-1: Aboard E-1}
        work: Skim the heaviest oil between barge KT-407 and buoy 12, as the overflight directs. Offload to BR-210, and report the volumes at 1200 and 1800. Keep other traffic 500 yards from the barge.
      - by: RESL
        lists: [protection]
        create: {branch: I, group: Protection}
        personnel: {supervisor: [BMC Nate Ferris, 361-555-0105]}
        assign: {E-5: Alden boat ramp at 0630, E-6: Alden boat ramp at 0630}
        work: Close the mouth of Heron Marsh with boom before the flood tide. Then boom the Port Alden water intake, and tend both sets at each turn of the tide.
        attach:
          E-5:
            cells: {siteLocation: "Mouth of Heron Marsh, from daymark 3 to the south bank", siteSafetyPlan: In the console of Boom Boat 1, withMap: "true", withTides: "true", attachmentPreparer: Theo Lindgren}
            texts:
              siteInstructions: Set hard boom in a chevron, apex to seaward, with an anchor every 100 ft. Back it with sorbent boom. Send a photograph to the Situation Unit when it is closed.
              siteEnvironment: Stay off the oyster reef north of daymark 3, and idle over the seagrass. Terns are nesting on the south spit, so keep 300 ft away.
              siteSafety: The current reaches 2 knots in the cut. Never tow boom from a side cleat, and stand clear of lines under load.
            supplies:
              - {description: 18 in hard boom, quantity: "1,200 ft", comment: On the trailer at the ramp}
              - {description: Anchor set with buoy, quantity: "13"}
              - {description: Sorbent boom, quantity: 800 ft, comment: Change it when half oiled}
      - by: PLANNER
        lists: [div-a]
        create: {branch: II, division: A}
        personnel: {supervisor: [Lee Tanaka, 361-555-0106]}
        assign: {C-1: Jetty car park at 0700, C-2: Shell Point gate at 0700, C-3: Walks ahead of C-2, E-7: Jetty car park at 0730}
        work: Remove pooled oil and oiled wrack from the jetty to Shell Point, working on the falling tide. SCAT surveys segments A-1 to A-4 and reports by 1500.
        attach:
          C-1:
            cells: {siteLocation: "Segment A-1, from the north jetty to beach marker 6", siteSafetyPlan: At the decontamination tent, withShorelineReport: "true", withWeather: "true", attachmentPreparer: Theo Lindgren}
            texts:
              siteInstructions: Vacuum the pooled oil at the foot of the jetty first. Lift tar patties by hand, taking as little clean sand as you can. Double-bag the waste and label it by segment.
              siteEnvironment: No vehicles or foot traffic on the dunes. Leave clean wrack where it lies. Report turtle tracks or oiled birds to the Wildlife Group, and do not touch them.
              siteSafety: Wear coated coveralls, gloves and boots. Work 40 minutes and rest 20 in the shade. Nobody climbs on the oiled jetty rocks.
            supplies:
              - {description: Flat shovels, quantity: "12"}
              - {description: Heavy waste bags, quantity: "400", comment: No more than 25 lb in each}
      - by: PLANNER
        lists: [wildlife]
        create: {branch: II, group: Wildlife}
        personnel: {supervisor: [Renee Abbott, 361-555-0107]}
        assign: {C-4: Alden boat ramp at 0700, E-8: Carries C-4}
        work: Search the edge of Heron Marsh and Shell Point for oiled birds. Take live birds to the trailer at Pier 4 within the hour. Tag and log every carcass.
      - {by: SOFR, lists: [recovery, protection], hazards: "Wear life jackets on deck. If the air monitor alarms, move upwind and call the Safety Officer. Small boats come in when seas pass 3 ft."}
      - {by: SOFR, lists: [div-a, wildlife], hazards: Enter and leave through decontamination. The heat index reaches 103 by 1400. Shelter in vehicles for 30 minutes after thunder.}
      - {by: COML, lists: [recovery, protection], channels: [water]}
      - {by: COML, lists: [div-a, wildlife], channels: [shore]}
      - {by: RESL, lists: &all [recovery, protection, div-a, wildlife], sign: submit}
      - {by: PSC, lists: *all, sign: approve}
      - {by: OSC, lists: [recovery, protection, div-a], sign: approve}
      - {by: DOCL, lists: [wildlife], byRadio: OSC}

  - id: period-3
    name: Period 3
    objectives: |-
      1. Keep responders and the public safe.
      2. Lighter barge KT-407 with no further discharge.
      3. Hold the boom at Heron Marsh, and finish removing bulk oil from Division A.
    planning:
      - {by: OSC, lists: [recovery], work: "Stand by down-current of KT-407 while it is lightered, ready to skim. Keep other traffic 500 yards from the barge."}
      - {by: RESL, lists: [recovery, protection, wildlife], sign: submit}
      - {by: PSC, lists: [recovery, protection], sign: approve}
      - {by: OSC, lists: [protection], sign: approve}
