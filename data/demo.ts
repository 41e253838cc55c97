// Invented companies and people, in the columns that `import` reads. Two W-2s draw a warning.

export const demoSubmitter = `
ein,name,address,city,state,zip,contact_name,contact_phone,contact_email,bso_user_id,preparer_code,fire_tcc,iris_tcc,iris_software_id
37-5550100,Tallgrass Payroll Bureau,12 Depot St,Peoria,IL,61602,Noor Haddad,309-555-0110,filing@example.com,DEMO0001,S,00X00,DXXXX,26DEMO0000`;

export const demoCompanies = `
company,ein,name,address,city,state,zip,phone,kind_of_employer,employment_code,contact_name,contact_phone,contact_email,state_id_IL,state_id_WI,state_id_OH
100,37-5550101,Blue Heron Cafe LLC,45 Water St,Peoria,IL,61602,309-555-0121,N,R,Iris Okafor,309-555-0121,iris@example.com,375550101000,,
110,39-5550102,Kettle Ridge Machine Co,800 Mill Rd,Beloit,WI,53511,608-555-0132,N,R,Paul Novak,608-555-0132,paul@example.com,395550102000,036555010200102,
200,31-5550103,Maumee Valley Food Bank,9 Canal Ave,Toledo,OH,43604,419-555-0143,T,R,June Abara,419-555-0143,june@example.com,,,52555010`;

export const demoEmployees = `
company,employee,ssn,first_name,middle_name,last_name,suffix,address,address2,city,state,zip,box1,box2,box3,box4,box5,box6,box7,box12_D,box12_E,box12_DD,box12_TP,box12_TT,tip_occupation1,retirement_plan,state1,state1_wages,state1_tax,state2,state2_wages,state2_tax,locality1,locality1_state,locality1_type,locality1_wages,locality1_tax
100,1,321-55-0141,Lucía,,Ibáñez,,17 Bluff St,Apt 3,Peoria,IL,61603,38400,2710,24400,2380.80,38400,556.80,14000,,,,14000,,102,,IL,38400,1900.80,,,,,,,,
100,2,321-55-0142,Owen,T,D'Arcy,Jr,260 Glen Ave,,Peoria,IL,61614,46500,4120,48500,3070.00,48500,703.25,,2000,,7200,,1240.50,,Y,IL,46500,2301.75,,,,,,,,
100,3,321-55-0143,Mei,,Tanaka-Ross,,5 Orchard Ln,,Morton,IL,61550,21750.50,980,12750.50,1348.53,21750.50,315.38,9000,,,,9000,,101,,IL,21750.50,1076.65,,,,,,,,
100,4,321-55-0144,Samuel,,Boateng,,1180 North University Parkway,,Peoria,IL,61606,17200,640,17200,1066.40,17200,249.40,,,,,,,,,IL,17200,851.40,,,,,,,,
110,1,387-55-0151,Greta,,Lindahl,,72 Prairie Ave,,Beloit,WI,53511,118000,17400,130000,8060,130000,1885,,12000,,15600,,,,Y,WI,118000,6250,,,,,,,,
110,2,387-55-0152,Marek,,Łukowski,,14 Rock St,,Rockford,IL,61101,64200,6300,67200,4166.40,67200,974.40,,3000,,9100,,3480,,Y,WI,40000,1960,IL,24200,1197.90,,,,,
110,3,387-55-0153,Dara,J,Whitcomb,,301 Elm St,,Janesville,WI,53545,52800,4650,52800,3273.60,52800,765.60,,,,9100,,2115.75,,,WI,52800,2480,,,,,,,,
200,1,290-55-0161,Hannah,,Oyelaran,,88 Vine St,,Toledo,OH,43605,57000,5150,61000,3782,61000,884.50,,,4000,8400,,,,Y,OH,57000,1310,,,,Toledo,OH,C,61000,1525
200,2,290-55-0162,Victor,,Salazar,,6 Ferry Ct,,Maumee,OH,43537,33600,2140,33600,2083.20,33600,487.20,,,,,,,,,OH,33600,590,,,,Toledo,OH,C,33600,840`;

export const demoPayees: Readonly<Record<string, string>> = {
  '1099-NEC': `
company,payee,tin,tin_type,business_name,first_name,last_name,address,city,state,zip,box1a
100,V1,321-55-0171,SSN,,Jonas,van der Meer,40 Lake Rd,Pekin,IL,61554,6400
100,V2,37-5550172,EIN,The Riverbend Linen Co.,,,700 S. Adams St. #2,Peoria,IL,61602,18250.40
110,V1,387-55-0173,SSN,,Priya,Raman,15 Mound Ave,Beloit,WI,53511,1800`,
  '1099-MISC': `
company,payee,tin,tin_type,business_name,address,city,state,zip,box1
100,L1,37-5550174,EIN,Water Street Properties LP,1 Main St,Peoria,IL,61602,42000`,
};
