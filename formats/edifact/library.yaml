# The segments and messages that gridpost checks, after UN/EDIFACT D.07B and syntax versions 3 and 4.
# A word is a type (an35: text of up to 35 characters; n6: a number) or a tag. Brackets make a composite or a group.
# *9 allows nine of something, and ! makes it mandatory.
library: edifact

templates:
  file:
    codec: edifact
    parties: { sender: sender, recipient: recipient }
    segmentTypes:
      # Where the two syntax versions differ, these allow both.
      UNB: (an4! n1! an6 an3 an2)! (an35! an4 an35 an35)!  (an35! an4 an35 an35)! (n8! n4!)! an14! (an14! an2) an14 an1 n1 an35 n1
      UNG: an6 (an35! an4) (an35! an4) (n8! n4!) an14! an3 (an3! an3! an6 an35) an14
      UNH: an14! (an6! an3! an3! an3! an6 an6 an6)! an35 (n2! an1) (an14! an3*3)*3
      UNT: n10! an14!
      UNE: n6! an14!
      UNZ: n6! an14!
      UCI: an14! (an35! an4 an35 an35)! (an35! an4 an35 an35)! an3! an3 an3 (n3! n3 n6) an14 n6
      UCF: an14! (an35! an4) (an35! an4) an3! an3 an3 (n3! n3 n6) an14 n6
      UCM: an14! (an6! an3! an3! an3! an6 an6 an6)! an3! an3 an3 (n3! n3 n6)
      UCS: n6! an3
      UCD: an3! (n3! n3 n6)!
      BGM: (an3 an17 an3 an35) (an35 an9 an6) an3 an3
      CAV: (an3 an17 an3 an35*2)!
      CCI: an3 (an3 an3 an17 an70) (an17! an17 an3 an35*2) an3
      CNT: (an3! n18! an8)!
      DOC: (an3 an17 an3 an35)! (an35 an3 an70 an3 an9 an6) an3 n2 n2
      DTM: (an3! an35 an3)!
      ERC: (an8! an17 an3)!
      FTX: an3! an3 (an17! an17 an3) (an512*5!) an3 an3
      IDE: an3! (an35! an3 an3) (an35! an17 an3) an3 n2 (an35 an10) (an17! an17 an3 an35*2)
      LIN: an6 an3 (an35 an3 an17 an3) (an3 an6) n2 an3
      LOC: an3! (an35 an17 an3 an256) (an35 an17 an3 an70)*2 an3
      MEA: an3! (an3 an3 an17 an70) (an8! an18 n18 n18 n2) an3
      # The directory makes the second element mandatory, but Belgian messages leave it out.
      MKS: an3! (an17! an17 an3) an3
      NAD: an3! (an35! an17 an3) (an35*5!) (an35*5! an3) (an35*4!) an35 (an9 an17 an3 an70) an17 an3
      PIA: an3! (an35 an3 an17 an3)*5!
      PRC: (an17! an17 an3 an35*2) (an17 an17 an3 an70)
      QTY: (an3! an35! an8)!
      RFF: (an3! an70 an6 an9 an6)!
      SEQ: an3 (an10! an3 an17 an3)
      STS: (an3! an17 an3) (an3! an17 an3 an35) (an3! an17 an3 an256)*5
    structures:
      CONTRL: >-
        UNH! UCI! (UCM (UCS UCD*99)*999)*999999 (UCF (UCM (UCS UCD*99)*999)*999999)*999999 UNT!
      "APERAK:D:07B": >-
        UNH! BGM! DTM*9 FTX*9 CNT*9 (DOC DTM*99)*99 (RFF DTM*9)*9 (NAD CTA*9 COM*9)*9
        (ERC FTX (RFF FTX*9)*9)*99999
        UNT!
      "UTILMD:D:07B": >-
        UNH! BGM! DTM*9! MKS*9 FTX*9 TSR*9 (RFF DTM*9)*9 (NAD RFF FII ATT*9 (CTA COM*9)*9)*99
        (IDE LIN PIA*9 IMD*9 DTM*99 PRC*9 STS*9 TAX*9 PTY*9 FTX*9 AGR*9 INP*9 TSR*9
        (LOC HYN*9)*999999 (RFF DTM*9)*99 (CCI CAV*99)*99
        (SEQ RFF*9 PIA*9 (QTY DTM*9 STS*9 LIN*9)*99 (CCI CAV*99)*99)*99999
        (MOA RFF*9 DTM*9)*99 (NAD RFF*9 DTM*9 FII LAN*9 (CTA COM*9)*9)*99)*99999
        CNT*9 UNT!
      "UTILTS:D:07B": >-
        UNH! BGM! DTM*9! MKS*9 PRC*9 (RFF DTM*9)*9 (NAD RFF ATT*9 (CTA COM*9)*9)*99 (CUX DTM*9 STS*9)*99
        (IDE LOC*9 NAD*9 ALI*9 LIN*9 PIA*9 IMD*9 DTM*9 PRC*9 STS*9 AGR*9 MEA*9 FTX*9
        (RFF DTM*9)*99999 (CCI CAV*99)*99
        (SEQ DTM*9 RFF*9 MOA*9 PCD*9 GPO*9 (CCI CAV*99)*99 (PRI CUX*9)*9
        (QTY DTM*9 STS*9 (CCI CAV*99)*99 (PRI CUX*9)*9)*99999)*99999)*99999
        CNT*9 UNT!

fields:
  outcome:
    - { name: action, label: Action (0083), type: code, required: true, list: edifact.actions }
    - { name: error, label: Syntax error (0085) }
    - { name: tag, label: Service segment (0013) }
    - { name: element, type: integer, description: The tag is element 1. }
    - { name: component, type: integer }
  messages:
    name: messages
    fields:
      - { name: reference, required: true }
      - { name: messageType, required: true }
      - { name: version, required: true }
      - { name: release, required: true }
      - { name: agency, required: true }
      - { name: association }
      - use: edifact.outcome
      - name: segments
        fields:
          - { name: position, type: integer, required: true, description: UNH is segment 1. }
          - { name: error }
          - name: elements
            fields:
              - { name: error, required: true }
              - { name: element, type: integer, required: true }
              - { name: component, type: integer }

lists:
  actions:
    values:
      "1": All acknowledged
      "2": Acknowledged, with errors
      "3": Rejected in part
      "4": Rejected, with all that it holds
      "5": Envelope accepted
      "6": Envelope rejected
      "7": Acknowledged, but for what is rejected below
      "8": Received
