# How fully each sector reports. The common suite covers all of its columns.
expectations: []
