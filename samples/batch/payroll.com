$! PAYROLL.COM - works out the wages.  P1 is the department, and P2 the hours worked.
$ ON ERROR THEN EXIT
$ IF P2 .EQS. "" THEN P2 = 40
$ WRITE SYS$OUTPUT "Payroll for ''P1', run by ", F$PROCESS(), " in ", F$MODE(), " mode"
$ OPEN/WRITE REPORT WAGES.LIS
$ N = 0
$ NEXT:
$   NAME = F$ELEMENT(N, ",", "BAKER,CARTER,MILLER")
$   IF NAME .EQS. "," THEN GOTO DONE
$   WRITE REPORT F$FAO("!10AS account !UL  !5UL.00", NAME, 40217730 + 911 * N, F$INTEGER(P2) * (21 + N))
$   N = N + 1
$   GOTO NEXT
$ DONE:
$ CLOSE REPORT
$ WRITE SYS$OUTPUT "''N' people paid"
$ EXIT 1
