C	One entry of an item list.  A longword of zero ends the list.
	STRUCTURE /ITEM/
	  UNION
	    MAP
	      INTEGER*2 BUFLEN, CODE
	      INTEGER*4 BUFADR, RETADR
	    END MAP
	    MAP
	      INTEGER*4 END_LIST /0/
	    END MAP
	  END UNION
	END STRUCTURE
